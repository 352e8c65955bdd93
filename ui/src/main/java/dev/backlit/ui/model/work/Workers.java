package dev.backlit.ui.model.work;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** The threads that do all the work, and the way back from them to the window's thread. */
public final class Workers implements AutoCloseable {
    private static final int IDLE_SECONDS = 30;
    private static final int SECONDS_TO_FINISH = 2;

    private final Executor window;
    private final List<ExecutorService> threads = new ArrayList<>();
    private final List<Lane<?, ?>> lanes = new ArrayList<>();
    private final ExecutorService errands = thread("files");
    private int openErrands;
    private volatile boolean closed;

    /** Takes the executor that runs things on the window's thread, in order. */
    public Workers(Executor window) {
        this.window = window;
    }

    /** Returns a new lane with a thread of its own. */
    public <I, T> Lane<I, T> lane(String name, Lane.Work<I, T> work) {
        Lane<I, T> lane = new Lane<>(thread(name), this::deliver, work);
        lanes.add(lane);
        return lane;
    }

    /** Does something that must not be cancelled, such as saving, after all earlier errands. */
    public <T> void errand(Supplier<T> work, Consumer<T> then, Consumer<String> failed) {
        openErrands++;
        errands.execute(() -> {
            try {
                T result = work.get();
                finish(() -> then.accept(result));
            } catch (RuntimeException | LinkageError | VirtualMachineError e) {
                finish(() -> failed.accept(Failures.describe(e)));
            }
        });
    }

    /** Returns whether every result that was asked for has been delivered. */
    public boolean isIdle() {
        return openErrands == 0 && lanes.stream().noneMatch(Lane::isRunning);
    }

    /** Stops the lanes, and gives them and the errands a moment to leave their files whole. */
    @Override
    public void close() {
        closed = true;
        errands.shutdown();
        threads.stream().filter(thread -> thread != errands).forEach(ExecutorService::shutdownNow);
        try {
            errands.awaitTermination(SECONDS_TO_FINISH, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void finish(Runnable report) {
        deliver(() -> {
            openErrands--;
            report.run();
        });
    }

    private void deliver(Runnable report) {
        if (!closed) {
            window.execute(() -> {
                if (!closed) {
                    report.run();
                }
            });
        }
    }

    private ExecutorService thread(String name) {
        ThreadPoolExecutor executor = new ThreadPoolExecutor(
                1,
                1,
                IDLE_SECONDS,
                TimeUnit.SECONDS,
                new LinkedBlockingQueue<>(),
                work -> {
                    Thread thread = new Thread(work, "backlit-" + name);
                    thread.setDaemon(true);
                    return thread;
                },
                new ThreadPoolExecutor.DiscardPolicy());
        executor.allowCoreThreadTimeOut(true);
        threads.add(executor);
        return executor;
    }
}
