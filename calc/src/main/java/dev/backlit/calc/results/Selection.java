package dev.backlit.calc.results;

import dev.backlit.api.chip.Finding;
import dev.backlit.api.design.Design;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * One requirement tried on every chip.
 *
 * @param candidates one for each chip, best first
 * @param grounds on which they are ranked, as a sentence
 * @param relaxations where no chip fits, the changes that would let one, smallest first; otherwise empty
 * @param notes what of the design was set aside. A sentence each
 */
public record Selection(List<Candidate> candidates, String grounds, List<Relaxation> relaxations, List<String> notes) {
    /** Copies the lists. */
    public Selection {
        candidates = List.copyOf(candidates);
        relaxations = List.copyOf(relaxations);
        notes = List.copyOf(notes);
    }

    /** Returns the first candidate, if it fits. */
    public Optional<Candidate> best() {
        return candidates.stream().filter(Candidate::fits).findFirst();
    }

    /**
     * The best that one chip can do.
     *
     * @param chip its id
     * @param fits true where no rule fails
     * @param reasons never empty: why it does not fit, or else how it is used and then its warnings. A line each
     * @param proposal the board, where one could be sized at all
     */
    public record Candidate(String chip, boolean fits, List<String> reasons, Optional<Proposal> proposal) {
        /** Copies the list. */
        public Candidate {
            reasons = List.copyOf(reasons);
        }
    }

    /**
     * A candidate's board and the figures that rank it.
     *
     * @param requirement on that chip, with its package and tied sinks, and no parts
     * @param edits the same for a design file: the text to put at each path, where blank text removes the key
     * @param sized the board, with its package, order code and number of chips
     * @param verdict of the rules
     * @param parts how many components it takes, with the chips and without the LEDs
     * @param efficiency the LEDs' share of the supply's power at the nominal supply
     * @param margin the least share by which it stays inside a limit that can fail it; negative where one does
     * @param tightestRule the rule of that limit
     */
    public record Proposal(
            Design requirement,
            Map<String, String> edits,
            SizedDesign sized,
            Finding.Level verdict,
            int parts,
            double efficiency,
            double margin,
            String tightestRule) {
        /** Copies the edits. */
        public Proposal {
            edits = Map.copyOf(edits);
        }
    }

    /**
     * Changes to the requirement after which a chip fits.
     *
     * @param chip its id
     * @param change all of them in words, each with its old and its new figure
     * @param edits the text to put at each path of the design file
     */
    public record Relaxation(String chip, String change, Map<String, String> edits) {
        /** Copies the edits. */
        public Relaxation {
            edits = Map.copyOf(edits);
        }
    }
}
