package dev.backlit.calc.results;

import java.util.Locale;

/** How a modulated light is rated by the recommended practices of IEEE 1789-2015, from best to worst. */
public enum FlickerGrade {
    NO_EFFECT("no observable effect", 0.01, 0.0333, 3000),
    LOW_RISK("low risk", 0.025, 0.08, 1250),
    HIGH_RISK("above the low-risk limit", 0, 0, 0);

    /** Under this many hertz flicker can be seen directly, and the limits are tighter. */
    private static final double VISIBLE_BELOW = 90;

    private final String description;

    // The percent of modulation that each hertz allows, and the frequency above which any is allowed.
    private final double whileVisible;
    private final double above;
    private final double unlimitedAbove;

    FlickerGrade(String description, double whileVisible, double above, double unlimitedAbove) {
        this.description = description;
        this.whileVisible = whileVisible;
        this.above = above;
        this.unlimitedAbove = unlimitedAbove;
    }

    /**
     * Grades a light.
     *
     * @param modulation (max - min) / (max + min), from 0 to 1
     * @param hertz the frequency of that modulation
     */
    public static FlickerGrade of(double modulation, double hertz) {
        return NO_EFFECT.allows(modulation, hertz)
                ? NO_EFFECT
                : LOW_RISK.allows(modulation, hertz) ? LOW_RISK : HIGH_RISK;
    }

    private boolean allows(double modulation, double hertz) {
        return hertz > unlimitedAbove || 100 * modulation < hertz * (hertz < VISIBLE_BELOW ? whileVisible : above);
    }

    /** Returns the spelling in results, such as {@code low-risk}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the words for a person to read. */
    public String description() {
        return description;
    }
}
