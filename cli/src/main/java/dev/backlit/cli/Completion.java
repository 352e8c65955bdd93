package dev.backlit.cli;

import picocli.AutoComplete;

/** Prints the completion script for bash and zsh, which the build puts in the distribution. */
public final class Completion {
    private Completion() {}

    public static void main(String[] arguments) {
        System.out.print(AutoComplete.bash("backlit", Usage.everything()));
    }
}
