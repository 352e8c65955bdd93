package dev.backlit.cli.views;

import dev.backlit.cli.output.Json;
import dev.backlit.cli.output.Page;
import java.util.List;

/** The board that a file was made from, and what that file does not model. */
public record ExportView(Subject subject, List<String> leftOut) implements View {
    @Override
    public void text(Page page) {
        subject.title(page);
        subject.footnotes(page);
    }

    @Override
    public void json(Json json) {
        subject.json(json);
        json.strings("left_out", leftOut);
    }
}
