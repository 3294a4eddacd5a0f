package org.swarmschool.sim;

import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;

/**
 * Shares a loop between threads. The loop's turns must not depend on each other, so that any number gives one result.
 */
public record Workers(int threads) {
    public static final Workers ONE = new Workers(1);
    public static final Workers ALL = new Workers(Runtime.getRuntime().availableProcessors());

    private static final ExecutorService POOL = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "worker");
        thread.setDaemon(true);
        return thread;
    });

    /**
     * The turns {@code from} to {@code to - 1}. No two threads have the same {@code worker}, which is below threads().
     */
    @FunctionalInterface
    public interface Part {
        void run(int worker, int from, int to);
    }

    /** Runs turns 0 to {@code count - 1} in parts of {@code grain}, and returns when all are done. */
    public void split(int count, int grain, Part part) {
        int busy = Math.min(threads, (count + grain - 1) / grain);
        if (busy <= 1) {
            part.run(0, 0, count);
            return;
        }
        AtomicInteger next = new AtomicInteger();
        IntConsumer work = worker -> {
            for (int from = next.getAndAdd(grain); from < count; from = next.getAndAdd(grain)) {
                part.run(worker, from, Math.min(count, from + grain));
            }
        };
        CompletableFuture<?>[] others = new CompletableFuture<?>[busy - 1];
        Arrays.setAll(others, i -> CompletableFuture.runAsync(() -> work.accept(i + 1), POOL));
        try {
            work.accept(0);
        } finally {
            next.set(count);
            await(others);
        }
    }

    private static void await(CompletableFuture<?>[] others) {
        try {
            CompletableFuture.allOf(others).join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }
}
