package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsV1;
import org.jspecify.annotations.Nullable;

/** One device's subscription to high-resolution times. Each belongs to the device's next event that has a time. */
public final class Timestamps implements ZwpInputTimestampsV1.Listener {
    private static final long SECOND = 1_000_000_000;
    private static final long NONE = -1;

    private final InputClock clock;
    private @Nullable ZwpInputTimestampsV1 subscription;
    private long pending = NONE;

    public Timestamps(InputClock clock) {
        this.clock = clock;
    }

    public void subscribe(ZwpInputTimestampsV1 created) {
        subscription = created;
        created.setListener(this);
    }

    public @Nullable ZwpInputTimestampsV1 subscription() {
        return subscription;
    }

    /** The subscription is inert once its device has gone, and is ours to destroy. */
    public void unsubscribe() {
        if (subscription != null) {
            subscription.close();
            subscription = null;
        }
        pending = NONE;
    }

    @Override
    public void timestamp(int secondsHigh, int secondsLow, int nanos) {
        long seconds = (long) secondsHigh << Integer.SIZE | Integer.toUnsignedLong(secondsLow);
        boolean valid = seconds >= 0 && seconds < Long.MAX_VALUE / SECOND && nanos >= 0 && nanos < SECOND;
        pending = valid ? seconds * SECOND + nanos : NONE;
    }

    /** Sets the clock for an event. Every event with a time must come here, even one that is then ignored. */
    public void stamp(int millis) {
        if (pending == NONE) {
            clock.setMillis(millis);
        } else {
            clock.setNanos(pending);
            pending = NONE;
        }
    }
}
