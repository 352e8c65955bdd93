package dev.backlit.ui.model.design;

import dev.backlit.api.Problem;
import dev.backlit.workbench.files.DesignDocument;
import java.util.List;

/**
 * The design as it stands after an edit.
 *
 * @param document with every edit that it could take
 * @param refused why it could not take the last one; usually empty
 * @param typedPath the field that the user is still typing in; empty after a finished edit
 * @param opening counts the documents that were opened, so that another design is told from an edit
 */
public record Revision(DesignDocument document, List<Problem> refused, String typedPath, int opening) {}
