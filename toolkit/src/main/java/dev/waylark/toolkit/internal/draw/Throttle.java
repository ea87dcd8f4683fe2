package dev.waylark.toolkit.internal.draw;

import dev.waylark.Display;
import dev.waylark.EventQueue;
import dev.waylark.WaylandException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * Keeps changes from running far ahead of the compositor. Our requests wait for room in a full socket, but a driver's
 * cannot: before libwayland 1.23 they end the connection.
 */
final class Throttle {
    private static final int MOST_CHANGES = 8;

    /** As long as a request waits for room. Mutter can stall for seconds, and a framed window fills a socket in that time. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private final Display display;
    private final AtomicInteger changes = new AtomicInteger();

    Throttle(Display display) {
        this.display = display;
    }

    /** Any thread may say so. */
    void caughtUp() {
        changes.setRelease(0);
    }

    /** It runs no listener. */
    void changed() {
        if (changes.incrementAndGet() >= MOST_CHANGES) {
            caughtUp();
            try (EventQueue queue = display.createQueue("resizing")) {
                queue.roundtrip(PATIENCE);
            } catch (WaylandException | IllegalStateException connectionGone) {
                // The next call on the display reports the cause.
            }
        }
    }
}
