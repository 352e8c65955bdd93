package dev.backlit.sim;

/** A signal over a window, in its own unit: the true time average, and the extremes wherever they lie. */
public record Statistics(double mean, double min, double max) {}
