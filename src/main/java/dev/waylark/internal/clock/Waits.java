package dev.waylark.internal.clock;

import dev.waylark.WaylandException;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Time limits, in nanoseconds. */
public final class Waits {
    public static final long FOREVER = Long.MAX_VALUE;

    private Waits() {}

    /** The conversion saturates, so a time too long for nanoseconds becomes {@link #FOREVER}. */
    public static long nanos(Duration timeout) {
        return Math.max(0, TimeUnit.NANOSECONDS.convert(Objects.requireNonNull(timeout, "timeout")));
    }

    /** A wait without a limit need not read the clock. */
    public static long startOf(long nanos) {
        return nanos == FOREVER ? 0 : System.nanoTime();
    }

    public static long remaining(long start, long nanos) {
        return nanos == FOREVER ? FOREVER : nanos - (System.nanoTime() - start);
    }

    public static void requireNotInterrupted(String activity) {
        if (Thread.currentThread().isInterrupted()) {
            throw new WaylandException("Interrupted while " + activity, new InterruptedException());
        }
    }
}
