package dev.backlit.ui.widgets;

import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;

/** Scrolls a pane to whatever takes the keyboard's focus inside it, which JavaFX leaves undone. */
public final class FocusFollower {
    private static final int MARGIN = 44;

    private FocusFollower() {}

    static void attach(ScrollPane pane) {
        pane.sceneProperty().flatMap(Scene::focusOwnerProperty).addListener((property, old, owner) -> {
            if (owner != null && owner.isFocusVisible() && isInside(owner, pane.getContent())) {
                scrollTo(pane, owner);
            }
        });
    }

    /** Scrolls just far enough to show a node of the content, with a margin. */
    public static void scrollTo(ScrollPane pane, Node node) {
        Node content = pane.getContent();
        Bounds place = content.sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double view = pane.getViewportBounds().getHeight();
        double slack = content.getLayoutBounds().getHeight() - view;
        if (slack > 0) {
            double top = Math.max(pane.getVvalue() * slack, place.getMaxY() + MARGIN - view);
            pane.setVvalue(Math.max(0, Math.min(1, Math.min(top, place.getMinY() - MARGIN) / slack)));
        }
    }

    private static boolean isInside(Node node, Node ancestor) {
        for (Node step = node; step != null; step = step.getParent()) {
            if (step.equals(ancestor)) {
                return true;
            }
        }
        return false;
    }
}
