package dev.backlit.workbench.files.library;

import java.util.List;
import java.util.stream.Stream;

/** The built-in library, which is read when it is first needed. */
final class Starter {
    static final List<LibraryFile> FILES = Stream.of(
                    "inductors", "ceramics", "electrolytics", "diodes", "mosfets", "pmos", "pnps")
            .map(kind -> "starter/" + kind + ".csv")
            .map(name -> LibraryFile.builtIn(Resources.text(name), name))
            .toList();

    static final List<ResistorSeries> RESISTORS = Stream.of("starter/resistor-series.csv")
            .flatMap(name -> ResistorSeries.read(Resources.text(name), name).stream())
            .toList();

    static final Library LIBRARY = new Library(FILES, RESISTORS);

    private Starter() {}
}
