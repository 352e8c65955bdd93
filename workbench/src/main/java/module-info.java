import dev.backlit.api.chip.LedDriverChip;
import org.jspecify.annotations.NullMarked;

/** Finds chips, reads and writes files, runs studies and renders reports. Start at {@code Workbench}. */
@NullMarked
open module dev.backlit.workbench {
    requires transitive dev.backlit.api;
    requires transitive dev.backlit.calc;
    requires transitive dev.backlit.sim;
    requires transitive org.eclipse.collections.api;
    requires com.github.albfernandez.juniversalchardet;
    requires com.google.common;
    requires com.google.guice;
    requires com.samskivert.jmustache;
    requires hipparchus.core;
    requires hipparchus.stat;
    requires jakarta.inject;
    requires org.eclipse.collections.impl;
    requires org.snakeyaml.engine;
    requires tools.jackson.databind;
    requires tools.jackson.dataformat.csv;
    requires tools.jackson.dataformat.yaml;

    exports dev.backlit.workbench;
    exports dev.backlit.workbench.catalogue;
    exports dev.backlit.workbench.designs;
    exports dev.backlit.workbench.exports;
    exports dev.backlit.workbench.exports.charts to
            dev.backlit.ui;
    exports dev.backlit.workbench.exports.drawing;
    exports dev.backlit.workbench.exports.plot to
            dev.backlit.ui;
    exports dev.backlit.workbench.files;
    exports dev.backlit.workbench.progress;
    exports dev.backlit.workbench.runs;
    exports dev.backlit.workbench.studies;
    exports dev.backlit.workbench.studies.results;

    uses LedDriverChip;
}
