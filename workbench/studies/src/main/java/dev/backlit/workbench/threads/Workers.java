package dev.backlit.workbench.threads;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.backlit.workbench.progress.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Shares numbered jobs among threads, of which the caller is one. None outlives the call, however it ends. */
public final class Workers {
    private final int count;
    private final IntConsumer job;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicInteger done = new AtomicInteger();
    private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();

    private Workers(int count, IntConsumer job) {
        this.count = count;
        this.job = job;
    }

    /** Returns the results of the jobs from 0 to {@code count - 1} in their order, made on every core. */
    public static <T> List<T> map(int count, Progress progress, IntFunction<T> job) {
        return map(count, Runtime.getRuntime().availableProcessors(), progress, job);
    }

    /** Returns the same results, made on at most that many threads. */
    public static <T> List<T> map(int count, int threads, Progress progress, IntFunction<T> job) {
        AtomicReferenceArray<T> results = new AtomicReferenceArray<>(count);
        run(count, threads, progress, i -> results.set(i, job.apply(i)));
        return IntStream.range(0, count).mapToObj(results::get).toList();
    }

    /**
     * Does the jobs from 0 to {@code count - 1}. Only the caller's thread reports progress, so it never goes back.
     *
     * @throws CancellationException if the caller is interrupted, which it then remains
     */
    public static void run(int count, int threads, Progress progress, IntConsumer job) {
        Workers workers = new Workers(count, job);
        List<Thread> others = new ArrayList<>();
        try {
            for (int i = 1; i < Math.min(threads, count); i++) {
                Thread thread = new Thread(() -> workers.work(Progress.NONE), "backlit-study-" + i);
                thread.setDaemon(true);
                thread.setUncaughtExceptionHandler((dead, cause) -> workers.failure.compareAndSet(null, cause));
                others.add(thread);
                thread.start();
            }
            workers.work(progress);
            for (Thread thread : others) {
                thread.join();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw cancelled();
        } finally {
            others.forEach(Thread::interrupt);
            others.forEach(Uninterruptibles::joinUninterruptibly);
        }
        Throwable cause = workers.failure.get();
        if (cause != null) {
            Throwables.throwIfUnchecked(cause);
            throw new IllegalStateException(cause);
        }
        progress.reached(1);
    }

    /** Ends the work of a thread that has been interrupted. */
    public static void checkInterrupt() {
        if (Thread.currentThread().isInterrupted()) {
            throw cancelled();
        }
    }

    private void work(Progress progress) {
        for (int i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
            checkInterrupt();
            job.accept(i);
            progress.reached((double) done.incrementAndGet() / count);
        }
    }

    static CancellationException cancelled() {
        return new CancellationException("the study was interrupted");
    }
}
