package dev.backlit.it.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code backlit.bat} under Wine, with a stand-in for Java that records its arguments. */
@Tag("slow")
class WindowsLauncherTest {
    private static final Path WORK = Checkout.ROOT.resolve("it-tests/target/wine");
    private static final int STAND_INS_EXIT_CODE = 7;

    @TempDir
    Path folder;

    private Path home;
    private Path jdk;

    @BeforeEach
    void unpack() throws IOException {
        Tools.require("wine");
        home = folder.resolve("Program Files (x86)/R&D [2] tools");
        jdk = folder.resolve("Java (17) & co");
        Files.copy(
                Checkout.ROOT.resolve("dist/src/main/bin/backlit.bat"),
                Files.createDirectories(home.resolve("bin")).resolve("backlit.bat"));
        Files.createDirectories(WORK);
        Outcome.of(new ProcessBuilder(
                        Tools.require("x86_64-w64-mingw32-gcc").toString(),
                        Checkout.ROOT
                                .resolve("it-tests/src/test/resources/windows/java.c")
                                .toString(),
                        "-o",
                        Files.createDirectories(jdk.resolve("bin"))
                                .resolve("java.exe")
                                .toString()))
                .succeeded();
    }

    @Test
    void oneJvmGetsEveryWordAndGivesItsExitCode() throws IOException {
        run("--set \"name=a & b (c)!\" GUI \"my board.yaml\"", Map.of("BACKLIT_OPTS", "-Xmx2g -Da=b"))
                .exited(STAND_INS_EXIT_CODE);

        String root = windows(home) + "\\bin\\..";
        assertThat(recorded())
                .containsOnlyOnce("started")
                .contains("-XX:VMOptionsFile=" + root + "\\lib\\jvm.options", "-Dbacklit.opened=false")
                .noneMatch(word -> word.startsWith("-XX:SharedArchiveFile"))
                .endsWith(
                        "-Xmx2g",
                        "-Da=b",
                        "-jar",
                        root + "\\backlit.jar",
                        "--set",
                        "name=a & b (c)!",
                        "GUI",
                        "my board.yaml");
    }

    @Test
    void theClassArchiveIsMappedFromWhereJavaWasToldToWriteIt() throws IOException {
        run("chips", Map.of()).exited(STAND_INS_EXIT_CODE);
        String archive = recorded().stream()
                .filter(word -> word.startsWith("-Dbacklit.archive="))
                .findFirst()
                .orElseThrow()
                .replace("-Dbacklit.archive=", "");
        Path file = Path.of(archive.substring("Z:".length()).replace('\\', '/')).normalize();
        assertThat(file).startsWithRaw(home.resolve("cache"));
        Files.createDirectories(file.getParent());
        Files.writeString(file, "classes");

        run("chips", Map.of()).exited(STAND_INS_EXIT_CODE);

        assertThat(recorded()).contains("-XX:SharedArchiveFile=" + archive);
    }

    /** Wine's shell does not keep its own command line, so the test sets it to what Explorer gives. */
    @Test
    void aStartFromExplorerIsPassedOn() throws IOException {
        String line = "C:\\Windows\\system32\\cmd.exe /c \"\"" + windows(home) + "\\bin\\backlit.bat\" \"";

        run("\"Z:\\a (1).yaml\"", Map.of("CMDCMDLINE", line)).exited(STAND_INS_EXIT_CODE);

        assertThat(recorded()).contains("-Dbacklit.opened=true").endsWith("Z:\\a (1).yaml");
    }

    @Test
    void javaIsFoundOnThePathAndAMissingOneIsNamed() throws IOException {
        run("chips", Map.of("JAVA_HOME", "", "WINEPATH", windows(jdk) + "\\bin"))
                .exited(STAND_INS_EXIT_CODE);

        assertThat(run("chips", Map.of("JAVA_HOME", "")).exited(2).err()).contains("no Java was found");
        assertThat(run("chips", Map.of("JAVA_HOME", windows(home))).exited(2).err())
                .contains("holds no Java");
    }

    private Outcome run(String words, Map<String, String> variables) throws IOException {
        Files.deleteIfExists(folder.resolve("record"));
        Files.writeString(
                folder.resolve("typed.bat"), "@\"" + windows(home) + "\\bin\\backlit.bat\" " + words + "\r\n");
        ProcessBuilder wine = new ProcessBuilder("wine", "cmd", "/c", "typed.bat").directory(folder.toFile());
        Map<String, String> environment = wine.environment();
        environment.putAll(Map.of(
                "WINEPREFIX", WORK.resolve("prefix").toString(),
                "WINEDEBUG", "-all",
                "WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=",
                "DISPLAY", "",
                "BACKLIT_OPTS", "",
                "JAVA_HOME", windows(jdk),
                "RECORD", windows(folder.resolve("record"))));
        environment.putAll(variables);
        environment.values().removeIf(String::isEmpty);
        return Outcome.of(wine);
    }

    private List<String> recorded() throws IOException {
        return Files.readAllLines(folder.resolve("record"));
    }

    private static String windows(Path path) {
        return "Z:" + path.toString().replace('/', '\\');
    }
}
