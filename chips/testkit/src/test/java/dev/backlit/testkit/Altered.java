package dev.backlit.testkit;

import dev.backlit.api.chip.Datasheet;
import dev.backlit.api.chip.DimmingMode;
import dev.backlit.api.chip.LedDriverChip;
import dev.backlit.api.chip.Oscillator;
import dev.backlit.api.chip.Parameter;
import dev.backlit.api.chip.Protection;
import dev.backlit.api.chip.ResistorLaw;
import dev.backlit.api.chip.SizingGuide;
import java.util.ArrayList;
import java.util.List;

/** A sound chip, for a test to spoil. */
final class Altered implements LedDriverChip {
    private final LedDriverChip sound;
    final List<DimmingMode> modes;
    final List<Protection> protections;
    Datasheet datasheet;
    ResistorLaw currentLaw;

    Altered(LedDriverChip sound) {
        this.sound = sound;
        modes = new ArrayList<>(sound.dimmingModes());
        protections = new ArrayList<>(sound.protections());
        datasheet = sound.datasheet();
        currentLaw = sound.currentLaw();
    }

    /** Takes a parameter out, and puts any others in. */
    void replace(String name, Parameter... others) {
        List<Parameter> parameters = new ArrayList<>(datasheet.parameters());
        parameters.removeIf(parameter -> parameter.name().equals(name));
        parameters.addAll(List.of(others));
        rebuild(datasheet.id(), datasheet.channels(), parameters);
    }

    void rebuild(String id, int channels, List<Parameter> parameters) {
        Datasheet.Builder builder = Datasheet.builder(id, datasheet.summary(), channels);
        datasheet.packages().forEach(builder::chipPackage);
        parameters.forEach(builder::parameter);
        datasheet = builder.build();
    }

    @Override
    public Datasheet datasheet() {
        return datasheet;
    }

    @Override
    public ResistorLaw currentLaw() {
        return currentLaw;
    }

    @Override
    public Oscillator oscillator() {
        return sound.oscillator();
    }

    @Override
    public SizingGuide sizingGuide() {
        return sound.sizingGuide();
    }

    @Override
    public List<DimmingMode> dimmingModes() {
        return modes;
    }

    @Override
    public List<Protection> protections() {
        return protections;
    }
}
