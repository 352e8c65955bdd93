package dev.backlit.api.chip;

import dev.backlit.api.design.Net;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;

/**
 * A small part or a strap between one pin and a net, on every chip of a cascade. Sizing rounds its value to a standard
 * one, and the schematic draws it.
 *
 * @param key its place in a design
 * @param pin the {@link Pin#name()} that it is on
 * @param to its other end
 * @param part its exact value, or for a strap its net
 * @param equation how the value comes about, with the numbers filled in
 * @param source the place in the datasheet, or a text that starts with "assumed"
 */
public record Fixture(PartKey key, String pin, Net to, Part part, String equation, String source) {}
