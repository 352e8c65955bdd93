import org.jspecify.annotations.NullMarked;

/** Sizes, checks, simulates and studies boards. Start at {@code Designs}, {@code Runs} or {@code Studies}. */
@NullMarked
open module dev.backlit.workbench.studies {
    requires transitive dev.backlit.calc;
    requires transitive dev.backlit.sim;
    requires transitive dev.backlit.workbench.files;
    requires com.google.common;
    requires com.google.guice;
    requires hipparchus.core;
    requires hipparchus.stat;
    requires jakarta.inject;
    requires org.eclipse.collections.impl;

    exports dev.backlit.workbench.designs;
    exports dev.backlit.workbench.optimise;
    exports dev.backlit.workbench.progress;
    exports dev.backlit.workbench.runs;
    exports dev.backlit.workbench.studies;
    exports dev.backlit.workbench.studies.bound to
            dev.backlit.workbench;
    exports dev.backlit.workbench.studies.results;
    exports dev.backlit.workbench.threads to
            dev.backlit.workbench.exports;
}
