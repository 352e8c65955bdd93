package dev.backlit.testkit.requirements;

import dev.backlit.api.chip.LedDriverChip;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A seeded series of requirements for each chip. A requirement depends only on the seed, the chip, the features and its
 * index, so any one can be drawn again alone. The chip's dimming modes come in turn.
 *
 * <p>For a longer search, {@code -Dbacklit.cases=N} sets the count for each chip, {@code -Dbacklit.first=N} the first
 * index, and {@code -Dbacklit.seed=N} is added to every seed. {@code -Dbacklit.chip=ID} keeps one chip's alone.
 */
public final class RandomRequirements {
    private static final int ATTEMPTS = 100_000;

    /** After this many boards that the chip cannot drive, the features are drawn again. */
    private static final int ATTEMPTS_AT_FEATURES = 200;

    private final long seed;
    private final Set<Feature> allowed;
    private final Set<Feature> wanted;

    private RandomRequirements(long seed, Set<Feature> allowed, Set<Feature> wanted) {
        this.seed = seed;
        this.allowed = Set.copyOf(allowed);
        this.wanted = Set.copyOf(wanted);
    }

    /** Returns the series whose features are drawn from {@link Feature#ideal()}. */
    public static RandomRequirements seeded(long seed) {
        return new RandomRequirements(seed + Long.getLong("backlit.seed", 0), Feature.ideal(), Set.of());
    }

    /** Returns this series with its features drawn from those. */
    public RandomRequirements among(Set<Feature> features) {
        return new RandomRequirements(seed, features, wanted);
    }

    /** Returns this series with those features in every requirement whose chip allows them. */
    public RandomRequirements always(Feature... features) {
        return new RandomRequirements(seed, allowed, Set.copyOf(List.of(features)));
    }

    /** Returns that many requirements for each chip, or as many as {@code backlit.cases} says. */
    public Stream<Requirement> forEach(Iterable<? extends LedDriverChip> chips, int count) {
        int first = Integer.getInteger("backlit.first", 0);
        Stream.Builder<Requirement> drawn = Stream.builder();
        IntStream.range(first, first + Integer.getInteger("backlit.cases", count))
                .forEach(index -> chips.forEach(chip -> drawn.add(draw(chip, index))));
        String only = System.getProperty("backlit.chip", "");
        return drawn.build()
                .filter(requirement -> only.isEmpty() || requirement.chip().equals(only));
    }

    /** Returns whether {@code backlit.cases} sets the count, so that a test's fixed cases can be left out. */
    public static boolean isLongSearch() {
        return Integer.getInteger("backlit.cases") != null;
    }

    /** Returns one requirement of a chip's series. */
    public Requirement draw(LedDriverChip chip, int index) {
        String id = chip.datasheet().id();
        SplittableRandom random = new SplittableRandom((seed * 1_000_003 + id.hashCode()) * 1_000_003 + index);
        Set<Feature> features = features(random);
        for (int attempt = 1; attempt <= ATTEMPTS; attempt++) {
            Draft draft = new Draft(chip, features, random);
            if (draft.isFeasible()) {
                String text = draft.text(index);
                return new Requirement(id, index, draft.features(), text);
            }
            if (attempt % ATTEMPTS_AT_FEATURES == 0) {
                features = features(random);
            }
        }
        throw new IllegalStateException(id + " can drive no panel with " + wanted);
    }

    private Set<Feature> features(SplittableRandom random) {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Feature feature : Feature.values()) {
            boolean drawn = random.nextDouble() < feature.chance;
            if (wanted.contains(feature) || (drawn && allowed.contains(feature))) {
                features.add(feature);
            }
        }
        return features;
    }
}
