package dev.backlit.it.exports;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Opens reports in headless Chromium, at the widths of a desktop, a sheet of paper and a phone. */
@Tag("slow")
class ReportInBrowserTest {
    /** Its name is markup and one long word, its OVP is too low for it to start, and no two strings are alike. */
    private static final String BROKEN = """
            name: "<script>document.title = 'obeyed'</script><img src=x> %s"
            chip: MP3394S
            supply: {min: 9 V, nominal: 12 V, max: 16 V}
            leds:
              strings: 7
              series: 10
              current: 60 mA
              forward_voltage: 3.1 V
              string_offsets: [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
            parts: {r_ovp_high: 200k, r_set: 30k || 30k}
            """.formatted("W".repeat(150));

    /** Has each fault that the probe looks for. */
    private static final String CONTROL = """
            <!DOCTYPE html><script></script><img src="missing.png"><div style="width: 2000px">wide</div>
            <svg width="50" height="50"><text x="30" y="20">outside</text><text x="30" y="22">o</text></svg>
            """;

    @Test
    void pagesLoadWithNoErrorAndNothingOverflowsOrOverlaps(@TempDir Path folder) throws IOException {
        Path chromium = Tools.chromium();
        Backlit backlit = Backlit.packaged().in(folder);
        Files.writeString(folder.resolve("broken.yaml"), BROKEN);
        Files.writeString(folder.resolve("control.html"), CONTROL);
        Files.copy(
                Checkout.ROOT.resolve("it-tests/src/test/resources/report-probe.html"), folder.resolve("probe.html"));
        backlit.run("report", Checkout.example("dashboard.yaml"), "-o", "sound.html")
                .succeeded();
        assertThat(backlit.run("report", "broken.yaml", "-o", "broken.html").exitCode())
                .isLessThan(2);

        List<String> command =
                new ArrayList<>(List.of(chromium.toString(), "--user-data-dir=" + folder.resolve("profile")));
        command.addAll(List.of(("--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking"
                        + " --disable-component-update --disable-sync --allow-file-access-from-files"
                        + " --enable-logging=stderr --dump-dom")
                .split(" ")));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        command.add(folder.resolve("probe.html").toUri().toString());
        Outcome browser = Outcome.of(new ProcessBuilder(command)).succeeded();
        List<String> found =
                browser.out().replaceAll("(?s).*<pre>|</pre>.*", "").lines().toList();

        assertThat(found.stream().filter(line -> !line.startsWith("control")))
                .containsExactly(
                        "sound 1280 seen",
                        "sound 720 seen",
                        "sound 380 seen",
                        "broken 1280 seen",
                        "broken 720 seen",
                        "broken 380 seen");
        assertThat(found)
                .contains(
                        "control 720 has a script",
                        "control 720 loads something",
                        "control 720 is too wide",
                        "control 720 cuts off outside",
                        "control 720 overlaps outside with o");
        assertThat(browser.err()).doesNotContain(":CONSOLE");
        assertThat(Files.size(folder.resolve("sound.html"))).isBetween(100_000L, 2_000_000L);
        assertThat(Files.size(folder.resolve("broken.html"))).isBetween(50_000L, 2_000_000L);
    }
}
