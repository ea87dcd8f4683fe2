package dev.waylark.toolkit;

import java.util.Arrays;
import java.util.Objects;

/** A surface's listeners. Firing allocates nothing, and they may come and go meanwhile. */
final class SurfaceListeners {
    static final int RESIZED = 1;
    static final int STATE_CHANGED = 1 << 1;
    static final int OUTPUTS_CHANGED = 1 << 2;
    static final int FRAME_DUE = 1 << 3;
    static final int BEFORE_PRESENT = 1 << 4;
    static final int CLOSE_REQUESTED = 1 << 5;
    static final int CLOSING = 1 << 6;
    static final int DRIVER_ATTACHING = 1 << 7;

    private final AppSurface surface;
    private SurfaceListener[] listeners = {};
    private int posted;

    SurfaceListeners(AppSurface surface) {
        this.surface = surface;
    }

    /** Does the rest of a job that a listener has broken off. What the rest throws is suppressed by the first. */
    @SuppressWarnings("ReferenceEquality") // An exception cannot suppress itself.
    static void finish(Runnable rest, Throwable first) {
        try {
            rest.run();
        } catch (RuntimeException | Error later) {
            if (later != first) {
                first.addSuppressed(later);
            }
        }
    }

    void add(SurfaceListener listener) {
        Objects.requireNonNull(listener, "listener");
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    void remove(SurfaceListener listener) {
        int index = Arrays.asList(listeners).indexOf(listener);
        if (index >= 0) {
            SurfaceListener[] rest = Arrays.copyOf(listeners, listeners.length - 1);
            System.arraycopy(listeners, index + 1, rest, index, rest.length - index);
            listeners = rest;
        }
    }

    /** Notes an event for {@link #flush}, so that no listener sees half of a change. */
    void post(int event) {
        posted |= event;
    }

    void flush() {
        while (posted != 0) {
            int event = Integer.lowestOneBit(posted);
            posted &= ~event;
            fire(event);
        }
    }

    void fire(int event) {
        fire(event, listeners, 0);
    }

    /** Every listener hears, also after one has thrown. */
    private void fire(int event, SurfaceListener[] audience, int first) {
        for (int i = first; i < audience.length && !surface.isClosed(); i++) {
            try {
                tell(audience[i], event);
            } catch (RuntimeException | Error thrown) {
                int next = i + 1;
                finish(() -> fire(event, audience, next), thrown);
                finish(this::flush, thrown);
                throw thrown;
            }
        }
    }

    private void tell(SurfaceListener listener, int event) {
        switch (event) {
            case RESIZED -> listener.resized(surface);
            case STATE_CHANGED -> listener.stateChanged(surface);
            case OUTPUTS_CHANGED -> listener.outputsChanged(surface);
            case FRAME_DUE -> listener.frameDue(surface);
            case BEFORE_PRESENT -> listener.beforePresent(surface);
            case CLOSE_REQUESTED -> listener.closeRequested(surface);
            case DRIVER_ATTACHING -> listener.driverAttaching(surface);
            case CLOSING -> listener.closing(surface);
            default -> throw new AssertionError(event);
        }
    }
}
