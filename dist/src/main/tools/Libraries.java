import java.io.BufferedOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/**
 * A step of the build, which fills a distribution's {@code lib} and copies the licences that the jars carry.
 *
 * <p>The arguments are the distribution's folder, a folder that keeps repacked jars between builds, the command line's
 * jars, and all jars. Those that only the desktop application needs go to {@code lib/gui}.
 */
public final class Libraries {
    private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");
    private static final Pattern LICENCE = Pattern.compile("(META-INF/)?[^/]*(LICEN[CS]E|NOTICE)[^/]*");

    private Libraries() {}

    public static void main(String[] arguments) throws IOException {
        Path home = Path.of(arguments[0]);
        Path kept = Files.createDirectories(Path.of(arguments[1]));
        List<Path> forCommandLine = jars(arguments[2]);
        Path gui = Files.createDirectories(home.resolve("lib/gui"));
        for (Path jar : jars(arguments[3])) {
            String name = jar.getFileName().toString();
            if (!forCommandLine.contains(jar)) {
                Files.copy(jar, gui.resolve(name));
            } else if (name.startsWith("backlit-")) {
                Files.copy(jar, home.resolve("lib").resolve(name));
            } else {
                Files.copy(repacked(jar, kept), home.resolve("lib").resolve(name));
            }
            copyLicences(jar, home.resolve("licenses").resolve(name.replaceFirst("\\.jar$", "")));
        }
    }

    /** Returns the jars of a class path that hold classes; some are empty and only steer Maven. */
    private static List<Path> jars(String classPath) {
        return Stream.of(classPath.strip().split(File.pathSeparator))
                .filter(entry -> entry.endsWith(".jar"))
                .map(Path::of)
                .filter(Libraries::hasClasses)
                .toList();
    }

    private static boolean hasClasses(Path jar) {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return file.stream().anyMatch(entry -> entry.getName().endsWith(".class"));
        } catch (IOException e) {
            throw new IllegalStateException("cannot read " + jar, e);
        }
    }

    /**
     * Returns a copy that opens faster. It has no signature, which the JVM would verify at each start, and its module
     * descriptor lists its packages, which the JVM would otherwise find by reading every entry's name.
     */
    private static Path repacked(Path jar, Path kept) throws IOException {
        Path copy = kept.resolve(jar.getFileName());
        if (Files.exists(copy)) {
            return copy;
        }
        Path part = kept.resolve("part.jar");
        boolean modular = false;
        try (JarFile in = new JarFile(jar.toFile(), false);
                JarOutputStream out =
                        new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(part)), mainSection(in))) {
            for (JarEntry entry : Collections.list(in.entries())) {
                String name = entry.getName();
                if (!entry.isDirectory()
                        && !name.equals(JarFile.MANIFEST_NAME)
                        && !SIGNATURE.matcher(name).matches()) {
                    modular |= name.endsWith("module-info.class");
                    out.putNextEntry(new JarEntry(name));
                    in.getInputStream(entry).transferTo(out);
                }
            }
        }
        if (modular) {
            String version = jar.getParent().getFileName().toString();
            run("jar", "--update", "--file", part.toString(), "--module-version", version);
        }
        return Files.move(part, copy);
    }

    private static Manifest mainSection(JarFile jar) throws IOException {
        Manifest manifest = jar.getManifest() == null ? new Manifest() : jar.getManifest();
        manifest.getEntries().clear();
        return manifest;
    }

    private static void run(String tool, String... arguments) {
        if (ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments) != 0) {
            throw new IllegalStateException(tool + " failed: " + String.join(" ", arguments));
        }
    }

    private static void copyLicences(Path jar, Path folder) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            for (JarEntry entry : Collections.list(file.entries())) {
                if (LICENCE.matcher(entry.getName()).matches()) {
                    Path target = Files.createDirectories(folder)
                            .resolve(entry.getName().replace("META-INF/", ""));
                    try (InputStream text = file.getInputStream(entry)) {
                        Files.copy(text, target, StandardCopyOption.REPLACE_EXISTING);
                    }
                }
            }
        }
    }
}
