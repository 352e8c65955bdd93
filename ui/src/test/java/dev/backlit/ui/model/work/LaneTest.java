package dev.backlit.ui.model.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LaneTest {
    private final BlockingQueue<Runnable> window = new LinkedBlockingQueue<>();
    private final Workers workers = new Workers(window::add);

    @AfterEach
    void close() {
        workers.close();
    }

    @Test
    void aResultThatWasAlreadyOnItsWayNeverReplacesANewerOne() throws InterruptedException {
        Lane<String, String> lane = workers.lane("test", (input, progress) -> input);
        List<String> shown = new ArrayList<>();
        lane.result().watch(result -> result.ifPresent(shown::add));
        lane.request("old");
        Runnable late = window.take();
        lane.request("new");
        window.take().run();
        late.run();
        assertThat(shown).containsExactly("new");
    }

    @Test
    void aNewerInputInterruptsTheOlderWorkWhichRunsOnAnotherThread() throws InterruptedException {
        CountDownLatch begun = new CountDownLatch(1);
        Lane<String, Thread> lane = workers.lane("test", (input, progress) -> {
            if (input.equals("endless")) {
                begun.countDown();
                new CountDownLatch(1).await();
            }
            return Thread.currentThread();
        });
        lane.request("endless");
        begun.await();
        lane.request("quick");
        window.take().run();
        assertThat(lane.result().get().orElseThrow()).isNotSameAs(Thread.currentThread());
    }

    @Test
    void aFailureIsPutInWordsAndKeepsTheLastResult() throws InterruptedException {
        Lane<Integer, Integer> lane = workers.lane("test", (input, progress) -> {
            if (input == 0) {
                throw new NoClassDefFoundError("com/example/Helper");
            }
            return input;
        });
        lane.request(1);
        window.take().run();
        lane.request(0);
        window.take().run();
        assertThat(lane.status().get().failure()).contains("plug-in", "com/example/Helper");
        assertThat(lane.result().get()).contains(1);
    }

    @Test
    void progressDoesNotFloodTheWindow() throws InterruptedException {
        Lane<Integer, Integer> lane = workers.lane("test", (steps, progress) -> {
            for (int step = 0; step < steps; step++) {
                progress.reached((double) step / steps);
            }
            return steps;
        });
        List<Double> told = new ArrayList<>();
        lane.status().watch(status -> told.add(status.progress()));
        lane.request(100_000);
        while (lane.isRunning()) {
            window.take().run();
        }
        assertThat(told).hasSizeBetween(50, 105).contains(0.5);
    }
}
