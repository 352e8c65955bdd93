package dev.backlit.workbench.studies;

import static dev.backlit.workbench.studies.Bench.STUDIES;
import static dev.backlit.workbench.studies.Bench.board;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.backlit.workbench.progress.Progress;
import dev.backlit.workbench.studies.results.Sampling;
import dev.backlit.workbench.threads.Workers;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

@Isolated
class LongWorkTest {
    static List<Consumer<Progress>> studies() {
        return List.of(
                progress -> STUDIES.monteCarlo(
                        board("notebook"), Sampling.of(100, 1).withThreads(3), progress),
                progress -> SweepTest.sweep("notebook", false, progress, "supply=9..15:300"),
                progress -> STUDIES.faults(board("notebook"), progress));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void progressRisesToOne(Consumer<Progress> study) {
        List<Double> heard = new ArrayList<>();

        study.accept(heard::add);

        assertThat(heard).hasSizeGreaterThan(1).isSorted().endsWith(1.0);
    }

    @ParameterizedTest
    @MethodSource("studies")
    void anInterruptEndsTheStudyAndItsThreads(Consumer<Progress> study) {
        try {
            assertThatThrownBy(() -> study.accept(done -> Thread.currentThread().interrupt()))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().startsWith("backlit-study"));
    }

    @Test
    void aFailureOnAnotherThreadReachesTheCaller() {
        Thread caller = Thread.currentThread();
        CountDownLatch failing = new CountDownLatch(1);

        assertThatThrownBy(() -> Workers.run(2, 2, Progress.NONE, job -> {
                    if (Thread.currentThread().equals(caller)) {
                        Uninterruptibles.awaitUninterruptibly(failing);
                        return;
                    }
                    failing.countDown();
                    throw new ArithmeticException("of the job");
                }))
                .hasMessage("of the job");
    }
}
