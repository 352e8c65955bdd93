package dev.backlit.calc.sizing;

import dev.backlit.api.Problem;
import dev.backlit.api.Unit;
import dev.backlit.api.chip.Board;
import dev.backlit.api.chip.SizingGuide;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.api.design.PartKind;
import dev.backlit.calc.results.SizedPart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/** One sizing in progress: the board so far, and the reasons for each part. Not thread-safe. */
final class Worksheet {
    private final Design given;
    private final Map<PartKey, Entry> entries = new HashMap<>();
    private final List<Problem> obstacles = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Board board;

    Worksheet(Board board) {
        this.board = board;
        given = board.design();
    }

    /** Returns the design as the user gave it. */
    Design given() {
        return given;
    }

    Board board() {
        return board;
    }

    SizingGuide guide() {
        return board.chip().sizingGuide();
    }

    String chipName() {
        return "the " + board.datasheet().id();
    }

    /** Returns whether the part's value is sizing's to choose. */
    boolean isFree(PartKey key) {
        Part part = given.part(key).orElse(Part.FITTED);
        return part.fitted() && part.branches().isEmpty() && part.strap().isEmpty();
    }

    /** Returns whether the design neither names that part nor leaves it out. */
    boolean isAbsent(PartKey key) {
        return given.part(key).isEmpty();
    }

    /** Returns whether the design names that part, and not as {@code none}. */
    boolean isAskedFor(PartKey key) {
        return given.part(key).orElse(Part.NONE).fitted();
    }

    /** Returns the part as it stands so far; a blank one where it is not there yet. */
    Part part(PartKey key) {
        return board.design().part(key).orElse(Part.FITTED);
    }

    void put(PartKey key, Part part) {
        board = Board.of(
                board.chip(), board.design().toBuilder().part(key, part).build());
    }

    /** Gives the part that value, unless the design has fixed it. What is bought is judged with the tolerance that is bought. */
    void offer(PartKey key, double value) {
        if (isFree(key)) {
            Part part = part(key).withValue(value);
            put(key, part.with(Figure.TOLERANCE, board.figure(key, Figure.TOLERANCE)));
        }
    }

    /** Fits a part that has no value, unless the design has decided on it. */
    void fit(PartKey key) {
        if (board.design().part(key).isEmpty()) {
            put(key, Part.FITTED);
        }
    }

    /** Records how a part comes about, in place of any earlier account. */
    Entry explain(PartKey key, String equation, String source) {
        Entry entry = new Entry(equation, source);
        entries.put(key, entry);
        return entry;
    }

    /** Returns the account that an earlier step gave of a part, for a change to it. */
    Entry amend(PartKey key) {
        return Objects.requireNonNull(entries.get(key));
    }

    /** Returns what puts the parts and their accounts back as they are now. */
    Runnable checkpoint() {
        Board saved = board;
        Map<PartKey, Entry> accounts = Map.copyOf(entries);
        return () -> {
            board = saved;
            entries.clear();
            entries.putAll(accounts);
        };
    }

    /** Notes that no value of a part that was left to sizing can meet the requirement. */
    void impossible(String key, String cause, String fix) {
        obstacles.add(new Problem("", key, cause, fix));
    }

    List<Problem> obstacles() {
        return obstacles;
    }

    void warn(String sentence) {
        warnings.add(sentence);
    }

    List<String> warnings() {
        return warnings;
    }

    /** Returns the account of a part on the board. */
    SizedPart account(PartKey key, List<SizedPart.Rating> ratings) {
        Part part = part(key);
        boolean hasValue = key.kind().unit().isPresent() || key.kind() == PartKind.STRAP;
        boolean fixed = hasValue ? !isFree(key) : !isAbsent(key);
        Entry entry = entries.getOrDefault(key, new Entry(part.fitted() ? "as given" : "not fitted", "the design"));
        OptionalDouble exact = entry.exact.isPresent() ? entry.exact : part.value();
        String choice = fixed && hasValue ? (part.fitted() ? "kept as given" : "left out, as given") : entry.choice;
        return new SizedPart(key, part, fixed, exact, entry.equation, entry.source, choice, entry.outcome, ratings);
    }

    /** The account of one part, while it is written. */
    static final class Entry {
        private final String equation;
        private final String source;
        private OptionalDouble exact = OptionalDouble.empty();
        private String choice = "";
        private Optional<SizedPart.Outcome> outcome = Optional.empty();

        private Entry(String equation, String source) {
            this.equation = equation;
            this.source = source;
        }

        Entry exact(double value) {
            exact = OptionalDouble.of(value);
            return this;
        }

        Entry choice(String reason) {
            choice = reason;
            return this;
        }

        Entry outcome(String name, double wanted, double actual, Unit unit) {
            outcome = Optional.of(new SizedPart.Outcome(name, wanted, actual, unit));
            return this;
        }
    }
}
