package dev.waylark.toolkit;

import dev.waylark.Display;
import dev.waylark.toolkit.internal.event.Failures;

/**
 * Calls the listeners. What one throws is held back until the handler has returned, so that it can never leave a key
 * half-released or an offer unanswered.
 */
final class InputDelivery implements Runnable {
    private final Display display;
    private final Failures failures = new Failures();
    private int depth;

    InputDelivery(Display display) {
        this.display = display;
    }

    /** Whether a listener is running, in which case the reusable event objects may be in use. */
    boolean isBusy() {
        return depth > 0;
    }

    /** Tells whether every listener returned. */
    boolean fire(InputListener[] listeners, InputSignal signal, Object subject) {
        boolean returned = true;
        for (InputListener listener : listeners) {
            if (display.isClosed()) {
                return false;
            }
            depth++;
            try {
                signal.deliver(listener, subject);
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
