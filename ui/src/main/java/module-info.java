import java.util.spi.ToolProvider;
import org.jspecify.annotations.NullMarked;

/** The desktop application. It exports nothing: the command line starts it as the tool {@code backlit-gui}. */
@NullMarked
module dev.backlit.ui {
    requires atlantafx.base;
    requires dev.backlit.workbench;
    requires javafx.controls;

    provides ToolProvider with
            dev.backlit.ui.DesktopTool;
}
