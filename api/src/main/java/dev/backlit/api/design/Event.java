package dev.backlit.api.design;

/**
 * An action and its moment. Events of one instant take place in the order given.
 *
 * @param time in seconds; an event at 0 holds before power is applied
 * @param action what is done
 */
public record Event(double time, Action action) {}
