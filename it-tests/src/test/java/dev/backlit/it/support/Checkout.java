package dev.backlit.it.support;

import java.nio.file.Path;

/** Places in the checkout under test. */
public final class Checkout {
    /** The folder of the root pom. Maven runs these tests one level below it. */
    public static final Path ROOT = Path.of("").toAbsolutePath().getParent();

    /** The reference boards, with their netlists and the results that ngspice gave. */
    public static final Path REFERENCE = ROOT.resolve("it-tests/src/test/resources/reference");

    private Checkout() {}

    /** Returns the path of a file in {@code examples}, as an argument for a command. */
    public static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }
}
