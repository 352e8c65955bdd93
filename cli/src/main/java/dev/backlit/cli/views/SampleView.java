package dev.backlit.cli.views;

import dev.backlit.cli.output.Json;
import dev.backlit.cli.output.Page;
import dev.backlit.workbench.studies.results.Sample;

/** One board of a Monte Carlo study. */
public record SampleView(Subject subject, int number, Sample sample) implements View {
    @Override
    public void text(Page page) {
        subject.title(page);
        page.heading("Sample " + number
                + (sample.broken().isEmpty() ? " passes." : " breaks " + String.join(", ", sample.broken()) + "."));
        page.table(MetricsText.table(sample.metrics()));
        page.heading("Saved with -o, it runs again with `backlit sim FILE --scenario " + Sample.SCENARIO + "`.");
    }

    @Override
    public void json(Json json) {
        subject.json(json);
        json.put("sample", number).strings("broken", sample.broken());
        json.object("metrics", () -> MetricsText.json(json, sample.metrics()));
    }
}
