package dev.backlit.workbench.studies;

import static dev.backlit.workbench.studies.Bench.WORKBENCH;
import static dev.backlit.workbench.studies.Bench.board;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.backlit.api.chip.Board;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.steady.Solution;
import dev.backlit.workbench.studies.steady.Solutions;
import dev.backlit.workbench.threads.Memo;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedWorkTest {
    @Test
    void threadsThatAskForOneBoardGetOneSolution() {
        Solutions solutions = new Solutions();
        Board dimmed = board("notebook dimming.level=50%");

        List<Solution> found = Workers.map(4, 4, Progress.NONE, job -> solutions.of(dimmed));

        assertThat(found).allSatisfy(solution -> assertThat(solution).isSameAs(found.get(0)));
    }

    @Test
    void fullLightIsOneBoardWhetherItIsNamedOrNot() {
        Solutions solutions = new Solutions();

        assertThat(solutions.of(board("notebook")))
                .isSameAs(solutions.of(board("notebook dimming.level=100%")))
                .isNotSameAs(solutions.of(board("notebook supply=11V")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"notebook", "notebook dimming.level=50%"})
    void aStudyGivesTheSameWhateverWasStudiedBefore(String words) {
        Board board = board(words);
        Studies shared = WORKBENCH.studies();
        shared.loop(board, List.of());
        shared.steady(board);

        assertThat(shared.steady(board)).isEqualTo(WORKBENCH.studies().steady(board));
        assertThat(shared.loop(board, List.of())).isEqualTo(WORKBENCH.studies().loop(board, List.of()));
    }

    @Test
    void anInterruptedStudyLeavesNothingToTheNext() {
        Board board = board("notebook dimming.level=50%");
        Studies shared = WORKBENCH.studies();
        shared.sweep(board.design(), List.of(shared.axis(board.design(), "dimming.level=50%")), false, Progress.NONE);
        Thread.currentThread().interrupt();
        try {
            assertThatThrownBy(() -> shared.steady(board)).isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(shared.steady(board)).isEqualTo(WORKBENCH.studies().steady(board));
    }

    @Test
    void aMemoForgetsWhatWasAskedForLongestAgoAndKeepsNoFailure() {
        Memo<String, String> memo = new Memo<>(2);
        List<String> made = new ArrayList<>();
        assertThatThrownBy(() -> memo.of("a", () -> {
                    throw new CancellationException();
                }))
                .isInstanceOf(CancellationException.class);

        for (String key : List.of("a", "b", "a", "c", "a", "b")) {
            memo.of(key, () -> {
                made.add(key);
                return key;
            });
        }

        assertThat(made).containsExactly("a", "b", "c", "b");
    }
}
