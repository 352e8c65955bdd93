package dev.backlit.api.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.backlit.api.Spread;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DesignTest {
    private final Design design = Design.builder(Spread.of(12), Leds.of(4, 10, 0.12, Spread.of(3.1)))
            .name("panel")
            .chip("any")
            .packageName("SOIC16")
            .ambient(45)
            .qualification(Qualification.AEC_Q100)
            .logicLevel(5)
            .switchingFrequency(350e3)
            .unusedChannels(Net.GROUND)
            .dimming(Dimming.of("mixed"))
            .part(PartKey.R_SET, 7680)
            .model("soft_start", 3e-3)
            .scenario("start", Scenario.START_UP)
            .build();

    @Test
    void aCopyKeepsEverything() {
        assertThat(design.toBuilder().build())
                .isEqualTo(design)
                .usingRecursiveComparison()
                .isEqualTo(design);
    }

    @Test
    void changingACopyLeavesTheOriginal() {
        Design changed = design.toBuilder().withoutPart(PartKey.R_SET).build();
        assertThat(changed).isNotEqualTo(design);
        assertThat(design.part(PartKey.R_SET)).hasValue(Part.of(7680));
    }

    @Test
    void branchesStandInParallel() {
        Part part = new Part(true, List.of(30e3, 10e3), Optional.empty(), Map.of());
        assertThat(part.value().orElseThrow()).isCloseTo(7500, within(1e-9));
    }
}
