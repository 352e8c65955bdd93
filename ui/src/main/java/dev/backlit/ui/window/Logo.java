package dev.backlit.ui.window;

import javafx.scene.image.Image;
import javafx.scene.image.WritableImage;
import javafx.scene.paint.Color;

/** The window's icon: a panel lit from its lower edge. */
final class Logo {
    private static final int SIZE = 64;
    private static final int BEZEL = 7;

    private Logo() {}

    static Image image() {
        WritableImage image = new WritableImage(SIZE, SIZE);
        Color frame = Color.web("#1f2933");
        Color dim = Color.web("#0b5cad");
        for (int y = 0; y < SIZE; y++) {
            Color glow = dim.interpolate(Color.WHITE, Math.pow((double) y / (SIZE - BEZEL), 2));
            for (int x = 0; x < SIZE; x++) {
                boolean lit = Math.min(x, y) >= BEZEL && Math.max(x, y) < SIZE - BEZEL;
                image.getPixelWriter().setColor(x, y, lit ? glow : frame);
            }
        }
        return image;
    }
}
