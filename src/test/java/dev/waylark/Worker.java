package dev.waylark;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.waylark.testing.internal.process.Eventually;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

/** A second thread in a test. */
public final class Worker {
    public final Thread thread;
    private final CompletableFuture<Throwable> ending = new CompletableFuture<>();

    private Worker(Thread.Builder builder, Runnable job) {
        thread = builder.start(() -> {
            try {
                job.run();
                ending.complete(null);
            } catch (Throwable thrown) {
                ending.complete(thrown);
            }
        });
    }

    public static Worker start(Runnable job) {
        return start(false, job);
    }

    public static Worker start(boolean virtual, Runnable job) {
        return new Worker(virtual ? Thread.ofVirtual() : Thread.ofPlatform().daemon(), job);
    }

    /** Returns once the thread is waiting, in Java or in the runtime's poll. */
    public Worker asleep() {
        Eventually.until(thread + " to wait", () -> ending.isDone() || isAsleep(thread));
        if (ending.isDone()) {
            throw new AssertionError("the thread ended instead of waiting", ending.join());
        }
        return this;
    }

    public static boolean isAsleep(Thread thread) {
        Thread.State state = thread.getState();
        return state == Thread.State.WAITING
                || state == Thread.State.TIMED_WAITING
                || Arrays.stream(thread.getStackTrace())
                        .anyMatch(frame -> frame.getMethodName().equals("pollNanos"));
    }

    public boolean isDone() {
        return ending.isDone();
    }

    /** Waits for the end, and returns what was thrown, or null. */
    public Throwable failure() {
        Eventually.until(thread + " to end", ending::isDone);
        return ending.join();
    }

    public void join() {
        Throwable thrown = failure();
        if (thrown != null) {
            throw new AssertionError("the thread failed", thrown);
        }
    }

    public static void await(CountDownLatch latch) {
        try {
            if (!latch.await(Eventually.PATIENCE.toSeconds(), SECONDS)) {
                throw new AssertionError("gave up waiting for a latch");
            }
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
