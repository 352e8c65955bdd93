package dev.backlit.workbench.files.library;

import dev.backlit.api.BadInputException;
import dev.backlit.api.Problem;
import dev.backlit.api.design.BiasCurve;
import dev.backlit.api.design.PartKind;
import dev.backlit.workbench.catalogue.plugins.Folders;
import dev.backlit.workbench.files.problems.IoFailures;
import dev.backlit.workbench.files.problems.Origin;
import dev.backlit.workbench.files.problems.Problems;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where parts are looked up. Nothing is read until parts are asked for, and a file is read again only when it has
 * changed. Safe to share between threads.
 */
public final class Libraries {
    /** What is said wherever a part of the built-in library is shown. */
    public static final String CANDIDATES =
            "The starter library's parts are candidates: check each against its current datasheet.";

    private static final int MOST_KEPT = 64;

    private final List<Path> named;
    private final List<Path> standing;
    private final boolean starter;
    private final Memory memory;

    /** The files that were last read, and the library that was last made of them. */
    private static final class Memory {
        private Map<Path, LibraryFile> files = Map.of();
        private List<LibraryFile> sources = List.of();
        private @Nullable Library library;
    }

    private Libraries(List<Path> named, List<Path> standing, boolean starter, Memory memory) {
        this.named = List.copyOf(named);
        this.standing = List.copyOf(standing);
        this.starter = starter;
        this.memory = memory;
    }

    /** Returns the built-in library alone. */
    public static Libraries starter() {
        return new Libraries(List.of(), List.of(), true, new Memory());
    }

    /**
     * Returns these libraries behind some more. Each is a file, or a folder of them.
     *
     * @throws BadInputException if one does not exist
     */
    public Libraries with(List<Path> places) {
        List<Path> all = new ArrayList<>(places);
        for (Path place : places) {
            requireExisting(place);
        }
        all.addAll(named);
        return new Libraries(all, standing, starter, memory);
    }

    /** Returns these libraries with the user's folder {@code libraries}, which lies beside that of their plug-ins. */
    public Libraries withUsersFolder() {
        return new Libraries(named, List.of(Folders.ofUsersLibraries()), starter, memory);
    }

    /** Returns these libraries without the built-in one. */
    public Libraries withoutStarter() {
        return new Libraries(named, standing, false, memory);
    }

    /** Returns whether the built-in library has that number, for a place of that sort. */
    public static boolean isCandidate(PartKind place, String number) {
        return Starter.LIBRARY.find(place, number).isPresent();
    }

    /** Refuses a library that does not exist. */
    public static void requireExisting(Path place) {
        if (!place.toFile().exists()) {
            throw Problems.single(
                    Origin.of(place.toString()), "", "there is no such library", "check the name and the folder");
        }
    }

    /** Reads a length as a library has it, such as {@code 2 mm}; a bare number is in millimetres. */
    public static double metres(String text) {
        return new Cells("", ',').metres(text.isBlank() ? "-" : text.strip(), "");
    }

    /** Returns whether a text names a file of bias curves, in place of the curve's points. */
    public static boolean namesCurve(String text) {
        return MurataCurves.isFileName(text.strip());
    }

    /** Reads a ceramic's bias curve from a file that Murata's SimSurfing has saved. */
    public static BiasCurve readCurve(Path file) {
        return LibraryFile.curve(file, new HashMap<>());
    }

    /**
     * Reads the parts. Those given to {@link #with} come first, then the design's, the user's folder and the starter library.
     *
     * @param ofDesign the files that a design names; may be empty
     * @throws BadInputException if a named file is no library at all; one in a folder is skipped with a warning
     */
    public Library read(List<Path> ofDesign) {
        List<Path> places = new ArrayList<>(named);
        places.addAll(ofDesign);
        standing.stream().filter(Files::isDirectory).forEach(places::add);
        synchronized (memory) {
            Map<Path, LibraryFile> files = new LinkedHashMap<>();
            for (Path place : places) {
                if (Files.isDirectory(place)) {
                    filesIn(place).forEach(file -> files.computeIfAbsent(identity(file), first -> readOrSkip(file)));
                } else {
                    files.computeIfAbsent(identity(place), first -> read(place));
                }
            }
            List<LibraryFile> sources = new ArrayList<>(files.values());
            sources.addAll(starter ? Starter.FILES : List.of());
            if (files.size() + memory.files.size() <= MOST_KEPT) {
                memory.files.forEach(files::putIfAbsent);
            }
            memory.files = files;
            Library library = memory.library;
            if (library == null || !sources.equals(memory.sources)) {
                library = new Library(sources, starter ? Starter.RESISTORS : List.of());
                memory.library = library;
                memory.sources = sources;
            }
            return library;
        }
    }

    private static Path identity(Path file) {
        return file.toAbsolutePath().normalize();
    }

    private LibraryFile read(Path file) {
        LibraryFile known = memory.files.get(identity(file));
        return known != null && known.isFresh() ? known : LibraryFile.read(file);
    }

    private LibraryFile readOrSkip(Path file) {
        try {
            return read(file);
        } catch (BadInputException e) {
            Problem why = e.problems().get(0);
            Problem skipped = new Problem(why.place(), "", "the file is skipped: " + why.cause(), why.fix());
            // No file has this checksum, so the file is tried again each time.
            return new LibraryFile(List.of(), List.of(), List.of(skipped), List.of(), Map.of(file, Long.MAX_VALUE));
        }
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> listing = Files.list(folder)) {
            return listing.filter(file -> String.valueOf(file.getFileName()).matches("(?i)[^.~].*\\.[ct]sv")
                            && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw Problems.single(
                    Origin.of(folder.toString()), "", "it cannot be read: " + IoFailures.reason(e), "check the folder");
        }
    }
}
