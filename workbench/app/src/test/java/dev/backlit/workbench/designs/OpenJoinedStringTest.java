package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import java.util.List;
import org.junit.jupiter.api.Test;

/** A chip cannot see one of several joined strings open, and drives the others with its share. */
class OpenJoinedStringTest {
    private static List<Finding> breaches(String settings) {
        return DESIGNS
                .check(Panels.of("MP3394S", "leds.current=60mA;" + settings).design())
                .findings()
                .stream()
                .filter(finding -> finding.rule().equals("fault-survival") && finding.level() != Level.PASS)
                .toList();
    }

    @Test
    void theOtherStringOfAPairTakesTwiceItsCurrent() {
        assertThat(breaches("leds.returns=2;leds.max_current=100mA"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.level()).isEqualTo(Level.WARN);
                    assertThat(finding.value()).isBetween(0.12, 0.12 * 1.1);
                });
    }

    @Test
    void stringsOnTheirOwnSinksKeepTheirCurrent() {
        assertThat(breaches("leds.max_current=100mA")).isEmpty();
    }

    /** 240 mA at 31 V draw 0.62 A from 12 V, and the output then rises by 10 x 2.5 Ω x 60 mA. */
    @Test
    void theHigherOutputCountsAgainstTheInductor() {
        assertThat(breaches("leds.returns=2;parts.inductor.current_rating=0.64A"))
                .singleElement()
                .satisfies(finding -> {
                    assertThat(finding.subject()).isEqualTo("parts.inductor.current_rating");
                    assertThat(finding.value()).isBetween(0.24 * 32.5 / 12, 0.24 * 32.5 / 12 * 1.2);
                });
    }
}
