package dev.waylark.toolkit;

import dev.waylark.Display;
import org.jspecify.annotations.Nullable;

/**
 * Calls the listeners. What one throws is held back until the handler has returned, so that it can never leave a key
 * half-released or an offer unanswered.
 */
final class InputDelivery implements Runnable {
    private final Display display;
    private int depth;
    private @Nullable Throwable failure;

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
        Throwable thrown = failure;
        if (thrown != null && depth == 0) {
            failure = null;
            InputDelivery.<RuntimeException>rethrow(thrown);
        }
    }

    @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
    private void hold(Throwable thrown) {
        if (display.isClosed()) {
            InputDelivery.<RuntimeException>rethrow(thrown);
        }
        if (failure == null) {
            failure = thrown;
        } else if (failure != thrown) {
            failure.addSuppressed(thrown);
        }
        display.execute(this);
    }

    @SuppressWarnings("unchecked") // Other JVM languages throw checked exceptions from any method.
    private static <T extends Throwable> void rethrow(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
