import org.jspecify.annotations.NullMarked;

/** The command line: it parses, calls the workbench and prints. It exports nothing. */
@NullMarked
module dev.backlit.cli {
    requires dev.backlit.workbench;
    requires info.picocli;
    requires me.tongfei.progressbar;
    requires tools.jackson.core;

    uses java.util.spi.ToolProvider;
}
