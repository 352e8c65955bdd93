package dev.backlit.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** {@code -Dbacklit.cases=1000000} runs more cases, and {@code -Dbacklit.seed=N} starts at that one. */
class RandomRunTest {
    @Test
    void everyRunEndsAndKeepsItsBooks() {
        long first = Long.getLong("backlit.seed", 0);
        LongStream.range(first, first + Long.getLong("backlit.cases", 600))
                .parallel()
                .forEach(seed -> {
                    try {
                        check(new RandomRun(seed));
                    } catch (RuntimeException | AssertionError e) {
                        throw new AssertionError("seed " + seed, e);
                    }
                });
    }

    static void check(RandomRun run) {
        Ledger ledger = new Ledger();
        long[] events = {0};
        double[] reached = {0};
        TransientResult result = Transient.run(run.board, run.scenario, ledger, stretch -> {
            // A stretch that no event ended is only as long as the solver may step.
            LiveStretch live = (LiveStretch) stretch;
            events[0] += live.segment.duration < live.segment.path.system().reach() ? 1 : 0;
            reached[0] += stretch.end() - stretch.start();
        });
        Measurement whole = result.lastWindow();
        assertThat(reached[0]).as("time covered").isCloseTo(result.duration(), withinPercentage(1e-3));
        assertThat(events[0]).as("events").isLessThan(200 * result.periods() + 20_000);
        assertThat(whole.signals().values().stream()
                        .mapToDouble(s -> s.mean() + s.min() + s.max())
                        .sum())
                .isFinite();
        assertThat(whole.of(Signal.IL).min()).as("least current").isGreaterThanOrEqualTo(0);
        assertThat(whole.of(Signal.COMP).min()).as("least COMP").isGreaterThan(1 - 1e-4);
        assertThat(whole.of(Signal.COMP).max()).as("most COMP").isLessThan(run.board.compCeiling() + 1e-4);
        assertThat(ledger.energyImbalance()).as("energy").isLessThan(1e-4);
        assertThat(ledger.chargeImbalance()).as("charge").isLessThan(1e-4);
    }
}
