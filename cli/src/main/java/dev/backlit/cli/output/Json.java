package dev.backlit.cli.output;

import java.io.IOException;
import java.io.Writer;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.PrettyPrinter;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.exc.JacksonIOException;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.json.JsonWriteFeature;
import tools.jackson.core.util.DefaultIndenter;
import tools.jackson.core.util.DefaultPrettyPrinter;
import tools.jackson.core.util.Separators;

/** The fields of a JSON object that is being streamed. It is ASCII, and a number that is not finite is null. */
public final class Json {
    private final JsonGenerator generator;

    private Json(JsonGenerator generator) {
        this.generator = generator;
    }

    static void write(Writer out, Consumer<Json> content) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
                .disable(JsonWriteFeature.ESCAPE_FORWARD_SLASHES)
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator generator = factory.createGenerator(new Indented(), out)) {
            generator.writeStartObject();
            content.accept(new Json(generator));
            generator.writeEndObject();
        } catch (JacksonIOException e) {
            throw e.getCause();
        }
        out.write('\n');
    }

    public Json put(String name, String value) {
        generator.writeStringProperty(name, value);
        return this;
    }

    public Json put(String name, boolean value) {
        generator.writeBooleanProperty(name, value);
        return this;
    }

    public Json put(String name, long value) {
        generator.writeNumberProperty(name, value);
        return this;
    }

    public Json put(String name, double value) {
        generator.writeName(name);
        number(value);
        return this;
    }

    public Json put(String name, OptionalDouble value) {
        return put(name, value.orElse(Double.NaN));
    }

    public Json putNull(String name) {
        generator.writeNullProperty(name);
        return this;
    }

    /** Adds an object, whose fields the content writes to this same writer. */
    public Json object(String name, Runnable content) {
        generator.writeObjectPropertyStart(name);
        content.run();
        generator.writeEndObject();
        return this;
    }

    /** Adds an array with an object for each item. */
    public <T> Json objects(String name, Iterable<T> items, Consumer<T> content) {
        generator.writeArrayPropertyStart(name);
        for (T item : items) {
            generator.writeStartObject();
            content.accept(item);
            generator.writeEndObject();
        }
        generator.writeEndArray();
        return this;
    }

    public Json strings(String name, Iterable<String> items) {
        generator.writeArrayPropertyStart(name);
        items.forEach(generator::writeString);
        generator.writeEndArray();
        return this;
    }

    /** Adds an object of strings, in the order of their names. */
    public Json texts(String name, Map<String, String> fields) {
        return object(name, () -> new TreeMap<>(fields).forEach(this::put));
    }

    public Json numbers(String name, Iterable<? extends Number> items) {
        generator.writeArrayPropertyStart(name);
        for (Number item : items) {
            if (item instanceof Double value) {
                number(value);
            } else {
                generator.writeNumber(item.longValue());
            }
        }
        generator.writeEndArray();
        return this;
    }

    private void number(double value) {
        if (Double.isFinite(value)) {
            generator.writeNumber(value);
        } else {
            generator.writeNull();
        }
    }

    private static final class Indented extends ObjectWriteContext.Base {
        @Override
        public PrettyPrinter getPrettyPrinter() {
            Separators separators = Separators.createDefaultInstance()
                    .withObjectNameValueSpacing(Separators.Spacing.AFTER)
                    .withArrayEmptySeparator("")
                    .withObjectEmptySeparator("");
            DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
            return new DefaultPrettyPrinter(separators)
                    .withArrayIndenter(indenter)
                    .withObjectIndenter(indenter);
        }
    }
}
