package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlSurface;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A toolkit's open surfaces. It also answers the compositor for those whose program does not redraw. */
final class Surfaces implements LoopHook {
    /** How long a program gets to draw a new size itself. sway gives up on a client after 200 ms. */
    private static final long PATIENCE_NANOS = 100_000_000;

    private final List<AppSurface> open = new ArrayList<>();
    private final IdentityHashMap<WlSurface, AppSurface> byProxy = new IdentityHashMap<>();
    private long deadline = Loop.FOREVER;
    private boolean flushWanted;

    void add(AppSurface surface) {
        open.add(surface);
        byProxy.put(surface.wlSurface(), surface);
    }

    void remove(AppSurface surface) {
        open.remove(surface);
        byProxy.remove(surface.wlSurface());
    }

    @Nullable
    AppSurface find(@Nullable WlSurface wlSurface) {
        return byProxy.get(wlSurface);
    }

    List<AppSurface> snapshot() {
        return List.copyOf(open);
    }

    /** Has the surfaces that still owe a commit by then committed in a while. */
    void commitSoon() {
        if (deadline == Loop.FOREVER) {
            deadline = System.nanoTime() + PATIENCE_NANOS;
        }
    }

    /** Has the events that are still posted delivered at the end of this batch, or with the next. */
    void flushSoon() {
        flushWanted = true;
    }

    /** Closes them all, newest first, even if listeners throw. */
    void closeAll() {
        while (!open.isEmpty()) {
            try {
                open.removeLast().closeBeforeOwner();
            } catch (RuntimeException | Error first) {
                SurfaceListeners.finish(this::closeAll, first);
                throw first;
            }
        }
    }

    @Override
    public long nextDeadlineNanos() {
        return flushWanted ? System.nanoTime() : deadline;
    }

    @Override
    public void afterDispatch() {
        if (flushWanted) {
            flushWanted = false;
            // A popup hears before its parent.
            for (AppSurface surface : snapshot().reversed()) {
                surface.listeners.flush();
            }
        }
        if (deadline != Loop.FOREVER && System.nanoTime() - deadline >= 0) {
            deadline = Loop.FOREVER;
            for (AppSurface surface : snapshot()) {
                surface.presenter.commitIfOwed();
            }
        }
    }
}
