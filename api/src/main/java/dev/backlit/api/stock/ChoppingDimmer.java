package dev.backlit.api.stock;

import dev.backlit.api.chip.Dimmer;

/** Chops the full current at the duty of the level. */
class ChoppingDimmer implements Dimmer {
    private final Chopper chopper;
    private final boolean inverted;

    ChoppingDimmer(double frequency, boolean inverted) {
        chopper = new Chopper(frequency);
        this.inverted = inverted;
    }

    @Override
    public void command(double time, double level) {
        chopper.restart(time, level);
    }

    @Override
    public double nextChange() {
        return chopper.nextEdge();
    }

    @Override
    public void change() {
        chopper.toggle();
    }

    @Override
    public boolean isLit() {
        return chopper.isHigh() != inverted;
    }

    @Override
    public double amplitude() {
        return 1;
    }
}
