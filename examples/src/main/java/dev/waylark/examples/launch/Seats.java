package dev.waylark.examples.launch;

import dev.waylark.MissingGlobalException;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Toolkit;
import java.time.Duration;

/** Finds the seat that an example works on. */
public final class Seats {
    /** How long an example that has nothing to draw waits before it counts a frame. */
    public static final Duration IDLE_FRAME = Duration.ofMillis(16);

    private Seats() {}

    /** A desktop has one seat. A program for several would open its helper on each, and follow {@code seatAdded}. */
    public static Seat first(Toolkit toolkit, String feature) {
        if (toolkit.seats().isEmpty()) {
            throw new MissingGlobalException("wl_seat", "This compositor has no " + feature + ": it has no seat.");
        }
        return toolkit.seats().getFirst();
    }
}
