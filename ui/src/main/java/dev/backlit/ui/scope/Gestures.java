package dev.backlit.ui.scope;

import dev.backlit.api.design.Window;
import dev.backlit.ui.model.scope.Viewport;
import java.util.Optional;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;

/** Zooms, pans and moves the cursors, by pointer and by keyboard. */
final class Gestures {
    private static final int GRIP_PIXELS = 9;
    private static final double WHEEL_PIXELS_TO_HALVE = 70;

    private enum Drag {
        CHOOSE,
        PAN,
        CURSOR_A,
        CURSOR_B
    }

    private final Screen screen;
    private final Viewport viewport;
    private Drag drag = Drag.CHOOSE;
    private double fromX;

    private Gestures(Screen screen, Viewport viewport) {
        this.screen = screen;
        this.viewport = viewport;
    }

    static void attach(Screen screen, Viewport viewport) {
        Gestures gestures = new Gestures(screen, viewport);
        screen.setOnMousePressed(gestures::press);
        screen.setOnMouseDragged(gestures::drag);
        screen.setOnMouseReleased(gestures::release);
        screen.setOnScroll(gestures::scroll);
        screen.setOnKeyPressed(gestures::key);
    }

    private void press(MouseEvent event) {
        screen.requestFocus();
        // The tabs would take the focus back.
        event.consume();
        fromX = event.getX();
        Optional<Viewport.Cursors> cursors = viewport.cursors().get();
        if (event.getButton() != MouseButton.PRIMARY || event.isShiftDown()) {
            drag = Drag.PAN;
        } else if (cursors.isPresent() && isGripped(cursors.get().a())) {
            drag = Drag.CURSOR_A;
        } else if (cursors.isPresent() && isGripped(cursors.get().b())) {
            drag = Drag.CURSOR_B;
        } else {
            drag = Drag.CHOOSE;
        }
    }

    private void drag(MouseEvent event) {
        switch (drag) {
            case CHOOSE -> screen.shade(Optional.of(chosen(event)));
            case PAN -> {
                viewport.pan((fromX - event.getX()) / screen.plotWidth());
                fromX = event.getX();
            }
            default -> viewport.place(drag == Drag.CURSOR_A, screen.timeAt(event.getX()));
        }
    }

    private void release(MouseEvent event) {
        screen.shade(Optional.empty());
        if (drag == Drag.CHOOSE && Math.abs(event.getX() - fromX) > GRIP_PIXELS) {
            viewport.show(chosen(event).from(), chosen(event).to());
        } else if (drag == Drag.CHOOSE && event.getClickCount() == 2) {
            viewport.showAll();
        } else if (drag == Drag.CHOOSE) {
            viewport.bringCursor(screen.timeAt(event.getX()));
        }
    }

    private void scroll(ScrollEvent event) {
        if (Math.abs(event.getDeltaX()) > Math.abs(event.getDeltaY())) {
            viewport.pan(-event.getDeltaX() / screen.plotWidth());
        } else {
            viewport.scale(Math.pow(2, -event.getDeltaY() / WHEEL_PIXELS_TO_HALVE), screen.timeAt(event.getX()));
        }
        event.consume();
    }

    private void key(KeyEvent event) {
        switch (event.getCode()) {
            case LEFT -> sideways(event, -1);
            case RIGHT -> sideways(event, 1);
            case UP, PLUS, EQUALS, ADD -> viewport.scale(0.5);
            case DOWN, MINUS, SUBTRACT -> viewport.scale(2);
            case HOME -> viewport.showAll();
            case END -> viewport.showPeriod();
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void sideways(KeyEvent event, int direction) {
        if (event.isShiftDown() || event.isShortcutDown()) {
            viewport.nudge(event.isShiftDown(), direction * 0.005);
        } else {
            viewport.pan(direction * 0.1);
        }
    }

    private boolean isGripped(double time) {
        return Math.abs(screen.xOf(time) - fromX) <= GRIP_PIXELS;
    }

    private Window chosen(MouseEvent event) {
        Window view = viewport.window();
        return new Window(
                Math.max(view.from(), screen.timeAt(Math.min(fromX, event.getX()))),
                Math.min(view.to(), screen.timeAt(Math.max(fromX, event.getX()))));
    }
}
