package dev.backlit.it.platform;

import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.it.support.Backlit;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Compiles and packs plug-ins as their authors might, right and wrong. */
final class Jars {
    static final String SERVICES = "META-INF/services/dev.backlit.api.chip.LedDriverChip";

    private Jars() {}

    /** Returns the class files of these sources, by their names in a jar. */
    static Map<String, byte[]> compile(Path scratch, Map<String, String> sources) throws IOException {
        Path folder = Files.createTempDirectory(scratch, "sources");
        Path classes = folder.resolve("classes");
        String lib = Backlit.packaged().home().resolve("lib").toString();
        List<String> arguments = new ArrayList<>(
                List.of("--release", "17", "-proc:none", "-encoding", "UTF-8", "-p", lib, "-d", classes.toString()));
        if (!sources.containsKey("module-info")) {
            arguments.addAll(List.of("--add-modules", "dev.backlit.api"));
        }
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(folder.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        StringWriter log = new StringWriter();
        int exit = ToolProvider.findFirst("javac")
                .orElseThrow()
                .run(new PrintWriter(log), new PrintWriter(log), arguments.toArray(String[]::new));
        assertThat(exit).as("javac: %s", log).isZero();
        Map<String, byte[]> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(classes)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(classes.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
        return files;
    }

    /** Returns the files with a services file that names these providers. */
    static Map<String, byte[]> providing(Map<String, byte[]> files, String... providers) {
        Map<String, byte[]> all = new TreeMap<>(files);
        all.put(SERVICES, String.join("\n", providers).getBytes(StandardCharsets.UTF_8));
        return all;
    }

    /** Returns the files with a name in one of them changed for another of the same length. */
    static Map<String, byte[]> patched(Map<String, byte[]> files, String name, String old, String replacement) {
        String content = new String(files.get(name), StandardCharsets.ISO_8859_1);
        assertThat(content).contains(old);
        Map<String, byte[]> all = new TreeMap<>(files);
        all.put(name, content.replace(old, replacement).getBytes(StandardCharsets.ISO_8859_1));
        return all;
    }

    static Path write(Path jar, Map<String, byte[]> files) throws IOException {
        Files.createDirectories(jar.getParent());
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                out.putNextEntry(new ZipEntry(file.getKey()));
                out.write(file.getValue());
            }
        }
        return jar;
    }
}
