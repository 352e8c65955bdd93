package dev.backlit.it.desktop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** An X server of the test's own, with a keyboard. */
final class Display implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 90;

    private final String xdotool = Tools.require("xdotool").toString();
    private final Process server;
    private final String name;

    Display() throws IOException {
        String xvfb = Tools.require("Xvfb").toString();
        server = new ProcessBuilder(
                        xvfb, "-displayfd", "1", "-screen", "0", "1366x768x24", "-nolisten", "tcp", "-noreset")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        String number = server.inputReader(UTF_8).readLine();
        assertThat(number).as("the number of Xvfb's display").isNotNull();
        name = ":" + number;
    }

    String name() {
        return name;
    }

    /** Waits for a window whose title matches, and gives it the keyboard, since there is no window manager to do so. */
    void focusWindow(Process application, String pattern) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(PATIENCE_SECONDS);
        while (xdotool("search", "--onlyvisible", "--name", pattern, "windowfocus", "--sync")
                        .exitCode()
                != 0) {
            assertThat(application.isAlive() && System.nanoTime() < deadline)
                    .as("a window named %s appears", pattern)
                    .isTrue();
            Thread.sleep(100);
        }
    }

    void press(String keys) {
        xdotool("key", keys).succeeded();
    }

    private Outcome xdotool(String... arguments) {
        List<String> words = new ArrayList<>(List.of(xdotool));
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words);
        command.environment().put("DISPLAY", name);
        return Outcome.of(command);
    }

    @Override
    public void close() {
        server.destroy();
    }
}
