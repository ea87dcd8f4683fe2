package dev.waylark.toolkit.internal.surface;

import dev.waylark.Display;
import dev.waylark.EventQueue;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.internal.event.Failures;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.loop.Loop;
import dev.waylark.toolkit.internal.loop.LoopHook;
import dev.waylark.toolkit.internal.output.Outputs;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A toolkit's open surfaces. It also answers the compositor for those whose program does not redraw. */
public final class Surfaces implements LoopHook, Runnable {
    /** How long a program gets to draw a new size itself. sway gives up on a client after 200 ms. */
    private static final long PATIENCE_NANOS = 100_000_000;

    private final Display display;
    private final Globals globals;
    private final Loop loop;
    private final Outputs outputs;
    private final List<Surface> open = new ArrayList<>();
    private final IdentityHashMap<WlSurface, Surface> byProxy = new IdentityHashMap<>();
    private long deadline = Waits.FOREVER;
    private boolean flushWanted;
    private boolean closing;
    private @Nullable EventQueue bufferQueue;

    public Surfaces(Display display, Globals globals, Loop loop, Outputs outputs) {
        this.display = display;
        this.globals = globals;
        this.loop = loop;
        this.outputs = outputs;
    }

    /** Makes a surface, which has yet to be given a role. */
    public Surface open(AppSurface face, int width, int height, boolean transparent) {
        Surface surface = new Surface(face, this, globals, loop, outputs, width, height, transparent);
        open.add(surface);
        byProxy.put(surface.wlSurface(), surface);
        return surface;
    }

    void remove(Surface surface) {
        open.remove(surface);
        byProxy.remove(surface.wlSurface());
    }

    /** Our surface behind a protocol object; null for another library's, a closed one or a cursor. */
    public @Nullable Surface find(@Nullable WlSurface wlSurface) {
        return byProxy.get(wlSurface);
    }

    /** The open surfaces, oldest first. */
    public List<Surface> snapshot() {
        return List.copyOf(open);
    }

    /** Whether all surfaces are on their way out. */
    public boolean isClosing() {
        return closing || display.isClosed();
    }

    /** Where swapchains hear of released buffers. */
    EventQueue bufferQueue() {
        if (bufferQueue == null) {
            bufferQueue = display.createQueue("swapchains");
        }
        return bufferQueue;
    }

    /** Has the surfaces that still owe a commit by then committed in a while. */
    void commitSoon() {
        if (deadline == Waits.FOREVER) {
            deadline = System.nanoTime() + PATIENCE_NANOS;
        }
    }

    /** Has the events that are still posted delivered at the end of this batch, or with the next. */
    void flushSoon() {
        flushWanted = true;
    }

    /** Closes them all, newest first, even if listeners throw. */
    public void close() {
        closing = true;
        Throwable thrown = Surface.closeAll(open);
        if (bufferQueue != null) {
            bufferQueue.close();
        }
        Failures.raise(thrown);
    }

    /** Some monitor came, went or changed. Every surface hears, whatever a listener throws. */
    @Override
    public void run() {
        Failures failures = new Failures();
        for (Surface surface : snapshot()) {
            failures.attempt(surface::outputsChanged);
        }
        failures.rethrow();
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
            for (Surface surface : snapshot().reversed()) {
                surface.flush();
            }
        }
        if (deadline != Waits.FOREVER && System.nanoTime() - deadline >= 0) {
            deadline = Waits.FOREVER;
            // What a synchronised part commits waits for its parent's commit.
            for (Surface surface : snapshot().reversed()) {
                surface.presenter().commitIfOwed();
            }
        }
    }
}
