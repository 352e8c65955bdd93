package dev.backlit.sim;

import dev.backlit.api.chip.EventKind;
import java.util.OptionalInt;

/**
 * Something that the chip did, or a run of repeats of it.
 *
 * @param time of the first, in seconds
 * @param kind what it did
 * @param string the string concerned, from 1; empty for the chip as a whole and for a spare channel
 * @param count how often it did so
 * @param reason what it saw and did the first time, in plain words
 */
public record ChipEvent(double time, EventKind kind, OptionalInt string, long count, String reason) {}
