package dev.backlit.ui.model.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.api.design.Window;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ViewportTest {
    private final Viewport viewport = new Viewport();

    @BeforeEach
    void eightSecondsOfMillisecondPeriods() {
        viewport.fit(8, 1e-3);
    }

    @Test
    void zoomingHoldsTheMomentUnderThePointerDownToItsLimit() {
        viewport.scale(0.5, 2);
        assertThat(viewport.window()).isEqualTo(new Window(1, 5));
        for (int i = 0; i < 100; i++) {
            viewport.scale(0.5, 2);
        }
        assertThat(viewport.shareOf(2)).isCloseTo(0.25, within(1e-6));
        assertThat(viewport.window().to() - viewport.window().from()).isBetween(1e-5, 1e-4);
    }

    @Test
    void theViewStaysWithinTheRun() {
        viewport.show(5, 7);
        viewport.pan(3);
        assertThat(viewport.window()).isEqualTo(new Window(6, 8));
        viewport.fit(4, 1e-3);
        assertThat(viewport.window()).isEqualTo(new Window(2, 4));
        viewport.scale(10);
        assertThat(viewport.zoom().get()).isEmpty();
    }

    @Test
    void theEndIsFollowedFromRunToRunUntilTheViewIsMoved() {
        viewport.showEnd();
        viewport.fit(20, 1e-3);
        assertThat(viewport.window()).isEqualTo(new Window(18, 20));
        viewport.pan(-1);
        viewport.fit(40, 1e-3);
        assertThat(viewport.window()).isEqualTo(new Window(16, 18));
    }

    @Test
    void aClickBringsTheCursorThatIsOutOfViewOrElseTheNearer() {
        viewport.place(true, 1);
        viewport.place(false, 7);
        viewport.bringCursor(6);
        assertThat(viewport.cursors().get()).contains(new Viewport.Cursors(1, 6));
        viewport.show(0, 2);
        viewport.bringCursor(1.25);
        assertThat(viewport.cursors().get()).contains(new Viewport.Cursors(1, 1.25));
    }
}
