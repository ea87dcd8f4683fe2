package dev.waylark.toolkit.internal.input;

/** When a held key repeats. Times are those of {@link System#nanoTime()}. */
public final class KeyRepeat {
    private static final long MILLISECOND = 1_000_000;

    /** A loop that is later than this has stalled, and gets one repeat instead of a burst. */
    private static final long LONGEST_CATCH_UP = 250 * MILLISECOND;

    // These hold for a keyboard too old to send its own.
    private int rate = 25;
    private int delayMillis = 600;

    private boolean active;
    private int key;
    private long pressedAt;
    private long due;

    public void configure(int perSecond, int delay) {
        rate = Math.max(0, perSecond);
        delayMillis = Math.max(0, delay);
        active &= rate > 0;
    }

    public int rate() {
        return rate;
    }

    public int delayMillis() {
        return delayMillis;
    }

    public void start(int heldKey, long now) {
        active = rate > 0;
        key = heldKey;
        pressedAt = now;
        due = now + delayMillis * MILLISECOND;
    }

    public void stop() {
        active = false;
    }

    public boolean isActive() {
        return active;
    }

    public int key() {
        return key;
    }

    public long due() {
        return due;
    }

    /** Takes one repeat, and gives how long after the press it was due; or -1 if none is due. */
    public long take(long now) {
        if (!active || now - due < 0) {
            return -1;
        }
        long at = now - due > LONGEST_CATCH_UP ? now : due;
        due = at + Math.max(MILLISECOND, 1000 * MILLISECOND / rate);
        return at - pressedAt;
    }
}
