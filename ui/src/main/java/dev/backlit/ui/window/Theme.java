package dev.backlit.ui.window;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import dev.backlit.ui.widgets.Palette;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Parent;

/** The looks: AtlantaFX's Primer, light or dark, made denser by the application's own style sheet. */
final class Theme {
    private Theme() {}

    static void use(boolean dark) {
        Application.setUserAgentStylesheet((dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());
    }

    /** Styles the root of a window. */
    static void dress(Parent root) {
        root.getStylesheets()
                .add(Objects.requireNonNull(Theme.class.getResource("backlit.css"))
                        .toExternalForm());
        root.setStyle("-fx-font-family: \"" + Palette.FONT_FAMILY + "\"; -fx-font-size: 12px;");
    }
}
