package dev.backlit.workbench.designs;

import static dev.backlit.workbench.designs.Panels.DESIGNS;
import static dev.backlit.workbench.designs.Panels.WORKBENCH;
import static org.assertj.core.api.Assertions.assertThat;

import dev.backlit.api.Spread;
import dev.backlit.api.chip.Finding;
import dev.backlit.api.chip.Finding.Level;
import dev.backlit.api.design.Design;
import dev.backlit.api.design.Figure;
import dev.backlit.api.design.Part;
import dev.backlit.api.design.PartKey;
import dev.backlit.calc.results.Review;
import dev.backlit.calc.results.SizedPart;
import dev.backlit.workbench.files.DesignDocument;
import dev.backlit.workbench.files.Values;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Spoils good boards at random. Whatever is then found must be well formed, and go away with its edits. */
@Tag("slow")
class FixesTest {
    @ParameterizedTest
    @MethodSource("dev.backlit.workbench.designs.Requirements#chips")
    void theEditsOfAFindingClearIt(String chip) {
        Requirements requirements = new Requirements(WORKBENCH.catalogue().find(chip), 2);
        Random random = new Random(3);
        int applied = 0;
        for (int drawn = 0; drawn < Math.max(3, Requirements.CASES); drawn++) {
            DesignDocument document = WORKBENCH.files().of(spoilt(requirements.next(), random));
            Review review = DESIGNS.check(document.design());
            for (Finding finding : review.findings()) {
                assertWellFormed(finding);
                if (!finding.edits().isEmpty()) {
                    assertClears(document, finding);
                    applied++;
                }
            }
        }
        assertThat(applied).isGreaterThan(2);
    }

    private static void assertWellFormed(Finding finding) {
        assertThat(finding.value()).as("%s", finding).isFinite();
        assertThat(finding.limit()).as("%s", finding).isFinite();
        assertThat(finding.message() + finding.fix() + finding.corner()).doesNotContain("n/a", "infinite", "null");
        assertThat(finding.fix().isEmpty()).as("%s", finding).isEqualTo(finding.level() == Level.PASS);
    }

    private static void assertClears(DesignDocument document, Finding finding) {
        Review after = DESIGNS.check(Panels.edited(document, finding.edits()).design());
        String about =
                finding.message().substring(0, Math.max(1, finding.message().indexOf(" is ")));
        assertThat(after.findings(finding.level()))
                .as("%s%n%s", finding, document.text())
                .noneMatch(again -> again.rule().equals(finding.rule())
                        && again.subject().equals(finding.subject())
                        && again.message().startsWith(about)
                        && again.value() > again.limit() == finding.value() > finding.limit());
    }

    /** Keeps all of a sized board or none of it, and then puts two parts and the supply off. */
    private static Design spoilt(Design requirement, Random random) {
        var sized = DESIGNS.size(requirement);
        Design.Builder design = (random.nextBoolean() ? sized.board().design() : requirement).toBuilder();
        List<SizedPart> parts = sized.parts();
        for (int count = 0; count < 2; count++) {
            SizedPart victim = parts.get(random.nextInt(parts.size()));
            PartKey key = victim.key();
            Part part = victim.part();
            if (victim.value().isPresent()) {
                double factor = Math.pow(key.equals(PartKey.R_SET) ? 2 : 8, 2 * random.nextDouble() - 1);
                var unit = key.kind().unit().orElseThrow();
                part = part.withValue(
                        Values.parse(unit.format(factor * victim.value().getAsDouble()), unit));
            }
            for (SizedPart.Rating rating : victim.ratings()) {
                Figure figure = rating.figure();
                part = random.nextBoolean() ? part.with(figure, rating.value() / 2) : part;
            }
            design.part(key, part);
        }
        Spread supply = requirement.supply();
        if (random.nextInt(3) == 0) {
            design.supply(new Spread(Math.ceil(supply.min() / 2), supply.nominal(), Math.ceil(supply.max() * 1.5)));
        }
        return design.build();
    }
}
