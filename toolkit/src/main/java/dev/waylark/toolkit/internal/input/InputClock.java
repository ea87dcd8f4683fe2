package dev.waylark.toolkit.internal.input;

/** Extends one seat's 32-bit millisecond times to 64-bit nanoseconds, and remembers the latest. */
public final class InputClock {
    public static final int MILLISECOND = 1_000_000;
    public static final int MICROSECOND = 1_000;

    /** Times this close, in milliseconds, are taken to be on one clock. */
    private static final int NEAR = 60_000;

    private boolean started;
    private long millis;

    /** The compositor's clock minus ours, which counts the wraps that pass while there is no input. */
    private long offsetMillis;

    private long nanos;
    private int resolution = MILLISECOND;

    /** The time of the latest event. */
    public long nanos() {
        return nanos;
    }

    public int resolution() {
        return resolution;
    }

    /** Takes the time of an event as the core protocol gives it. */
    public void setMillis(int time) {
        int step = time - (int) millis;
        if (started && step > -NEAR && step < NEAR) {
            millis += step;
        } else {
            jump(time, System.nanoTime() / MILLISECOND);
        }
        nanos = millis * MILLISECOND;
        resolution = MILLISECOND;
    }

    /** Adds the microseconds of a relative motion, if they fall within the millisecond just set. */
    public void refine(long micros) {
        if (resolution == MILLISECOND && micros > 0 && (int) (micros / 1000) == (int) millis) {
            nanos += micros % 1000 * MICROSECOND;
            resolution = MICROSECOND;
        }
    }

    /** Takes a whole time, which also tells how often the milliseconds have wrapped. */
    public void setNanos(long time) {
        long whole = time / MILLISECOND;
        if (!started || Math.abs(whole - millis) >= NEAR) {
            offsetMillis = whole - System.nanoTime() / MILLISECOND;
            started = true;
        }
        millis = whole;
        nanos = time;
        resolution = 1;
    }

    void jump(int time, long nowMillis) {
        if (!started) {
            // A compositor on the monotonic clock has wrapped as often as that has. Another starts from no wraps.
            int behind = time - (int) nowMillis;
            offsetMillis = behind > -NEAR && behind < NEAR ? 0 : Integer.toUnsignedLong(time) - nowMillis;
            started = true;
        }
        long expected = nowMillis + offsetMillis;
        int error = time - (int) expected;
        millis = expected + error;
    }

    long millis() {
        return millis;
    }
}
