package dev.backlit.it.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.backlit.it.support.Backlit;
import dev.backlit.it.support.Checkout;
import dev.backlit.it.support.Outcome;
import dev.backlit.it.support.Tools;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The archive and its launcher, in the places and on the Javas where people put them. */
@Execution(ExecutionMode.CONCURRENT)
@Tag("slow")
class DistributionTest {
    private static final String[] DESIGN = {"design", Checkout.example("monitor.yaml")};
    private static final String EXPECTED =
            Backlit.packaged().run(DESIGN).succeeded().out();

    @TempDir
    Path folder;

    @Test
    void theArchiveWorksThroughALinkFromAPathWithSpaces() throws IOException {
        assumeFalse(Boolean.getBoolean("backlit.quick"), "a quick build packs no archive");
        String name = "backlit-" + System.getProperty("backlit.version");
        Path archives = Checkout.ROOT.resolve("dist/target");
        Path place = Files.createDirectory(folder.resolve("Program Files (ü)"));
        String listing = Outcome.of(new ProcessBuilder(
                                "tar",
                                "xzvf",
                                archives.resolve(name + ".tar.gz").toString())
                        .directory(place.toFile()))
                .succeeded()
                .out();
        Path home = place.resolve(name);

        for (String file :
                List.of("bin/backlit.bat", "plugins", "examples/monitor.yaml", "docs/commands.md", "README.md")) {
            assertThat(home.resolve(file)).exists();
        }
        for (String platform : List.of("win", "linux", "linux-aarch64", "mac", "mac-aarch64")) {
            assertThat(home.resolve("lib/gui").resolve(platform).toFile().list())
                    .hasSize(3)
                    .allMatch(jar -> jar.endsWith("-" + platform + ".jar"));
        }
        try (ZipFile zip = new ZipFile(archives.resolve(name + ".zip").toFile())) {
            assertThat(zip.stream().map(ZipEntry::getName).filter(entry -> !entry.endsWith("/")))
                    .containsExactlyInAnyOrderElementsOf(listing.lines()
                            .filter(entry -> !entry.endsWith("/"))
                            .toList());
        }
        Path link = Files.createSymbolicLink(folder.resolve("link"), folder.relativize(home.resolve("bin/backlit")));
        ProcessBuilder throughLink = Backlit.at(home).command(DESIGN);
        throughLink.command().set(0, link.toString());
        assertClean(Outcome.of(throughLink));
    }

    @Test
    void everyLibraryHasItsLicenceNamed() throws IOException {
        Path home = Backlit.packaged().home();
        String index = Files.readString(home.resolve("licenses/README.txt"));
        try (Stream<Path> files = Files.walk(home.resolve("lib"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(jar -> jar.endsWith(".jar") && !jar.startsWith("backlit-")))
                    .isNotEmpty()
                    .allSatisfy(jar -> assertThat(index).contains(jar.replaceFirst("-\\d.*", "")));
        }
    }

    @Test
    void theShellCompletesCommandsAndOptions() {
        String script = "source completion/backlit.bash; try() { COMP_WORDS=($1); COMP_LINE=$1;"
                + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_backlit 2>/dev/null; echo ${COMPREPLY[@]}; };"
                + " try 'backlit mon'; try 'backlit sim --dur'";
        Outcome outcome = Outcome.of(new ProcessBuilder(Tools.require("bash").toString(), "-c", script)
                .directory(Backlit.packaged().home().toFile()));

        assertThat(outcome.out().lines()).containsExactly("montecarlo", "--duration");
    }

    /** A file in the way stands in for a read-only folder, which would not stop a test that runs as root. */
    @Test
    void anUnwritableOrDamagedClassArchiveChangesNothing() throws IOException {
        Backlit copy = Backlit.unpack(folder);
        Path blocked = Files.createFile(copy.home().resolve("cache"));
        assertClean(copy.with("XDG_CACHE_HOME", blocked.toString()).run(DESIGN));

        Backlit backlit = copy.with("XDG_CACHE_HOME", folder.resolve("user").toString());
        assertClean(backlit.run(DESIGN));
        Path archive;
        try (Stream<Path> files = Files.walk(folder.resolve("user/backlit"))) {
            archive = files.filter(file -> file.toString().endsWith(".jsa"))
                    .findFirst()
                    .orElseThrow();
        }
        assertClean(backlit.in(folder)
                .with("BACKLIT_OPTS", "-Xlog:class+load:file=classes.log")
                .run(DESIGN));
        assertThat(folder.resolve("classes.log"))
                .content()
                .contains("dev.backlit.cli.Main source: shared objects file");
        byte[] whole = Files.readAllBytes(archive);
        assertThat(whole).hasSizeGreaterThan(1_000_000);
        for (byte[] damaged : List.of(Arrays.copyOf(whole, whole.length / 2), new byte[4096], new byte[0])) {
            Files.delete(archive);
            Files.write(archive, damaged);
            assertClean(backlit.run(DESIGN));
        }
    }

    @Test
    void itRunsWithoutAWarningOnTheOtherJdk() {
        String other = System.getProperty("backlit.otherJdk", "");
        assumeTrue(!other.isEmpty(), "name a second JDK with -Dbacklit.otherJdk=DIR");
        Backlit backlit = Backlit.packaged().in(folder).with("JAVA_HOME", other);

        assertClean(backlit.run(DESIGN));
        assertThat(backlit.run("report", DESIGN[1], "-o", "report.html")
                        .succeeded()
                        .err())
                .isEmpty();
        assertThat(folder.resolve("report.html")).content().contains("<svg");
    }

    @Test
    void aMissingOrOldJavaIsNamed() throws IOException {
        Backlit backlit = Backlit.packaged();
        Path older = Files.writeString(folder.resolve("Older.java"), """
                class Older {
                    public static void main(String[] words) throws Throwable {
                        System.setProperty("java.specification.version", "1.8");
                        dev.backlit.launcher.Launcher.main(words);
                    }
                }""");
        Path jar = backlit.home().resolve("backlit.jar");
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

        assertThat(Outcome.of(new ProcessBuilder(
                                java, "-Djava.awt.headless=true", "-cp", jar.toString(), older.toString()))
                        .exited(2)
                        .err())
                .contains("Java 8, which is too old", "17");
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            byte[] start = zip.getInputStream(zip.getEntry("dev/backlit/launcher/Launcher.class"))
                    .readNBytes(8);
            assertThat(start[7]).as("the class file version of Java 8").isEqualTo((byte) 52);
        }
        assertThat(backlit.with("JAVA_HOME", folder.toString())
                        .run("chips")
                        .exited(2)
                        .err())
                .contains("holds no Java");
        assertThat(backlit.with("JAVA_HOME", "")
                        .with("PATH", folder.toString())
                        .run("chips")
                        .exited(2)
                        .err())
                .contains("no Java was found");
    }

    @Test
    void theCommandLineNeverLoadsJavaFx() throws IOException {
        Backlit.packaged()
                .in(folder)
                .with("BACKLIT_OPTS", "-Xlog:class+load:file=classes.log")
                .run("sim", DESIGN[1], "-o", "plot.svg")
                .succeeded();

        assertThat(Files.readString(folder.resolve("classes.log")))
                .contains("dev.backlit.sim.")
                .doesNotContain("javafx");
    }

    private static void assertClean(Outcome outcome) {
        assertThat(outcome).isEqualTo(new Outcome(0, EXPECTED, ""));
    }
}
