package dev.backlit.workbench.files;

import java.util.List;

/** A piece of a YAML or JSON text, with every key that was written, in order, and every value as text. */
sealed interface Node {
    Origin origin();

    /** Returns whether nothing stands here, as after a key alone. */
    default boolean isBlank() {
        return this instanceof Scalar scalar && scalar.text().isBlank();
    }

    /** Returns this node, as found somewhere else. */
    Node at(Origin elsewhere);

    /** One value; it is {@code quoted} if it is to stay a string even where it looks like a number. */
    record Scalar(Origin origin, String text, boolean quoted) implements Node {
        @Override
        public Node at(Origin elsewhere) {
            return new Scalar(elsewhere, text, quoted);
        }
    }

    record Sequence(Origin origin, List<Node> items) implements Node {
        @Override
        public Node at(Origin elsewhere) {
            return new Sequence(elsewhere, items);
        }
    }

    record Mapping(Origin origin, List<Entry> entries) implements Node {
        @Override
        public Node at(Origin elsewhere) {
            return new Mapping(elsewhere, entries);
        }
    }

    /** A key, with its own origin, and its value. */
    record Entry(Origin origin, String key, Node value) {
        Entry with(Node replacement) {
            return new Entry(origin, key, replacement);
        }
    }
}
