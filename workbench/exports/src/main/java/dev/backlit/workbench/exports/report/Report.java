package dev.backlit.workbench.exports.report;

import com.samskivert.mustache.Mustache;
import dev.backlit.api.BadInputException;
import dev.backlit.api.chip.Board;
import dev.backlit.calc.results.Review;
import dev.backlit.sim.solver.SolverException;
import dev.backlit.workbench.exports.circuit.Circuit;
import dev.backlit.workbench.exports.text.PlainText;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.runs.Runs;
import dev.backlit.workbench.studies.Studies;
import dev.backlit.workbench.threads.Workers;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The page for a design review: every study of one board, in one file that needs nothing else. */
public final class Report {
    private static final int LONGEST_TITLE = 200;

    private static final Pattern QUANTITY =
            Pattern.compile("(?<![\\w#.])\\d[\\d.]* (%|°C|dB|[pnµmkM]?([VAΩFHWCs]|Hz))(?!\\p{L})");

    private final Runs runs;
    private final Studies studies;
    private final Review review;
    private final List<Supplier<Section>> jobs = new ArrayList<>();
    private double done;

    /** Takes a design that has been checked. */
    public Report(Runs runs, Studies studies, Review review) {
        this.runs = runs;
        this.studies = studies;
        this.review = review;
    }

    /** Runs the studies side by side, and returns the HTML. Call it once. */
    public String page(Progress progress) {
        Board board = review.sized().board();
        Circuit circuit = Circuit.of(board);
        Summary summary = new Summary(review);
        DesignSections design = new DesignSections(review, circuit);
        WaveformSections waves = new WaveformSections(runs, studies, board);
        StudySections study = new StudySections(studies, board);
        add("Schematic", design::schematic);
        add("Parts", design::parts);
        add("Findings", design::findings);
        add("Parts under bias", design::bias);
        add("Losses", design::losses);
        add("Efficiency", section -> study.efficiency(section, share(progress, 0.05)));
        add("Start-up", section -> waves.startUp(section, share(progress, 0.05)));
        add("Steady state", waves::steadyState);
        add("Dimming", section -> waves.dimming(section, share(progress, 0.2)));
        add("Loop gain", study::loop);
        add("Monte Carlo", section -> study.monteCarlo(section, share(progress, 0.5)));
        add("Healthy voltages", study::testPoints);
        add("Faults", section -> study.faults(section, share(progress, 0.2)));
        add("Bill of materials", design::billOfMaterials);
        add("Assumptions", design::assumptions);
        List<Section> sections =
                Workers.map(jobs.size(), Progress.NONE, job -> jobs.get(job).get());
        sections.forEach(section -> section.addTo(summary));
        progress.reached(1);
        return Mustache.compiler()
                .withEscaper(Report::html)
                .compile(resource("report.html"))
                .execute(Map.of(
                        "name", PlainText.markup(PlainText.shortened(PlainText.title(board), LONGEST_TITLE)),
                        "css", resource("report.css"),
                        "summary", summary.model(),
                        "sections", sections.stream().map(Section::model).toList()));
    }

    /** A study that cannot run on this board leaves its reason in its section, and the others go on. */
    private void add(String title, Consumer<Section> content) {
        jobs.add(() -> {
            Section section = new Section(title);
            try {
                content.accept(section);
            } catch (BadInputException | SolverException failure) {
                section.paragraph("This could not be worked out for this board: " + failure.getMessage());
            }
            return section;
        });
    }

    /** Returns the progress of a study that is this share of the whole. The whole hears from one thread at a time. */
    private Progress share(Progress whole, double share) {
        return new Progress() {
            private double counted;

            @Override
            public void reached(double ofStudy) {
                synchronized (jobs) {
                    done += share * Math.max(0, ofStudy - counted);
                    counted = Math.max(counted, ofStudy);
                    whole.reached(Math.min(1, done));
                }
            }
        };
    }

    /** Escapes a text, and keeps each number on one line with its unit. */
    private static String html(String text) {
        return QUANTITY.matcher(PlainText.markup(text)).replaceAll("<span>$0</span>");
    }

    private static String resource(String name) {
        try (InputStream in = Report.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
