package dev.backlit.api.design;

/** A stretch of a run to measure, in seconds, with {@code from} before {@code to}. */
public record Window(double from, double to) {}
