package dev.waylark.toolkit.internal.input;

import dev.waylark.Display;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.internal.event.Failures;
import java.util.List;

/**
 * Calls the listeners. What one throws is held back until the handler has returned, so that it can never leave a key
 * half-released or an offer unanswered.
 */
final class InputDelivery implements Runnable {
    private final Display display;
    private final Failures failures = new Failures();
    private int depth;
    /** How many calls of the toolkit's {@code poll} or {@code dispatch} are under way. */
    private int polls;

    private long moments;

    InputDelivery(Display display) {
        this.display = display;
    }

    /** Whether a listener is running, in which case the reusable event objects may be in use. */
    boolean isBusy() {
        return depth > 0;
    }

    boolean isPolling() {
        return polls > 0;
    }

    /** Tells whether this is a poll of its own, and not one from inside another or from a listener. */
    boolean beginPoll() {
        return polls++ == 0 && !isBusy();
    }

    void endPoll() {
        polls--;
    }

    /** A number above all earlier ones, by which devices are told apart as to which was used last. */
    long moment() {
        return ++moments;
    }

    /** Tells whether every listener returned. */
    boolean fire(Audience audience, InputSignal signal, Object subject) {
        boolean returned = true;
        List<InputListener> listeners = audience.listeners().snapshot();
        for (int i = 0; i < listeners.size(); i++) {
            if (display.isClosed()) {
                return false;
            }
            depth++;
            try {
                signal.deliver(listeners.get(i), subject);
            } catch (Throwable thrown) {
                returned = false;
                hold(thrown);
            } finally {
                depth--;
            }
        }
        return returned;
    }

    /** Throws what is held. The toolkit's loop calls this; for a program that dispatches the display, a task does. */
    @Override
    public void run() {
        if (depth == 0) {
            failures.rethrow();
        }
    }

    private void hold(Throwable thrown) {
        failures.add(thrown);
        if (display.isClosed()) {
            failures.rethrow();
        } else {
            display.execute(this);
        }
    }
}
