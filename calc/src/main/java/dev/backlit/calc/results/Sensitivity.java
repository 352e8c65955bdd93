package dev.backlit.calc.results;

import dev.backlit.api.Unit;
import dev.backlit.api.chip.Finding;
import java.util.List;

/**
 * One rule judged again with each assumed gain of the chip halved and doubled, one at a time.
 *
 * @param rule its name
 * @param holds true where every trial gives the level that the board has as it stands
 * @param summary whether the verdict holds and where not, with no full stop. The rule's finding ends with it too
 * @param unit of the trials' values
 * @param trials two for each parameter, but none in which the board no longer regulates
 */
public record Sensitivity(String rule, boolean holds, String summary, Unit unit, List<Trial> trials) {
    /** Copies the list. */
    public Sensitivity {
        trials = List.copyOf(trials);
    }

    /**
     * One such judgement.
     *
     * @param parameter its name under {@code model} in a design file
     * @param factor by which it was multiplied
     * @param value what the rule then measures
     * @param level what it then says
     */
    public record Trial(String parameter, double factor, double value, Finding.Level level) {}
}
