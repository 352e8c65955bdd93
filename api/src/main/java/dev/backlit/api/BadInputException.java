package dev.backlit.api;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used. The message is fit to show to a user as it is, one problem to a line. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Problem[] problems;

    /** Reports one or more problems at once. */
    public BadInputException(List<Problem> problems) {
        super(problems.stream().map(Problem::message).collect(Collectors.joining("\n")));
        this.problems = problems.toArray(Problem[]::new);
    }

    /** Reports one problem whose place in a file the thrower does not know; the arguments are {@link Problem}'s. */
    public BadInputException(String key, String cause, String fix) {
        this(List.of(new Problem("", key, cause, fix)));
    }

    /** Returns the problems in the order in which they were found. */
    public List<Problem> problems() {
        return List.of(problems);
    }
}
