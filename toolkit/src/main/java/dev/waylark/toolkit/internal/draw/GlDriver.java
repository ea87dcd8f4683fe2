package dev.waylark.toolkit.internal.draw;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.egl.EglContext;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.draw.CommitGate.Target;
import dev.waylark.toolkit.internal.loop.Globals;
import org.jspecify.annotations.Nullable;

/**
 * A GL context on a surface. The toolkit's thread calls the methods of {@link Driver}, and the thread on which the
 * context is current calls the rest. Those may be two.
 */
public final class GlDriver implements Driver {
    /** The surface, as the thread that swaps sees it. */
    public interface Host {
        /** A frame is likely to be committed next. It may run listeners. */
        void beforeSwap();

        /** A frame of the right size is being committed, and no change is under way. */
        void swapping();
    }

    private static final long PATIENCE_NANOS = 100_000_000;

    private final EglContext context;
    private final Host host;
    private final CommitGate gate;
    private final Pacer pacer;
    private final Throttle throttle;

    // Guarded by this object's monitor.
    private @Nullable Backdrop backdrop;
    private boolean released;

    private Extent extent;
    private volatile boolean vsync = true;

    // These three go with the context, from thread to thread.
    private Target frame;
    private @Nullable Target committed;
    private boolean frameLost;

    /** Takes the context over, even on failure. */
    public GlDriver(
            EglContext context, Host host, Globals globals, WlSurface surface, Extent extent, boolean transparent) {
        this.context = context;
        this.host = host;
        this.extent = extent;
        gate = new CommitGate(extent, false);
        frame = gate.target();
        throttle = new Throttle(surface.display());
        try {
            backdrop = transparent || !context.hasAlpha() ? null : Backdrop.ifPossible(globals, surface);
            pacer = new Pacer(surface);
        } catch (RuntimeException e) {
            context.close();
            throw e;
        }
    }

    public EglContext context() {
        return context;
    }

    public int width() {
        return (context.isCurrent() ? frame : gate.target()).width;
    }

    public int height() {
        return (context.isCurrent() ? frame : gate.target()).height;
    }

    public boolean isVsync() {
        return vsync;
    }

    public void setVsync(boolean on) {
        vsync = on;
    }

    /** Starts a frame of the newest size. */
    public void makeCurrent() {
        Target next = gate.target();
        context.makeCurrent(next.width, next.height);
        if (context.isCurrent()) {
            frame = next;
            frameLost = false;
        }
    }

    public void letGo() {
        if (context.isCurrent()) {
            context.release();
            gate.forgive();
        }
    }

    public boolean swap() {
        try {
            boolean shown = !frameLost && awaitTurn() && awaitCompositor() && commit();
            frameLost = false;
            if (!shown) {
                context.skip();
                gate.dropped(frame);
            }
            return nextFrame() && shown;
        } catch (IllegalStateException e) {
            return endedBy(e);
        }
    }

    public boolean awaitFrame(long nanos) {
        try {
            long start = System.nanoTime();
            pacer.poll();
            for (long left = nanos; left > 0 && !isFrameDue(); left = Waits.remaining(start, nanos)) {
                pacer.await(left);
            }
            return nextFrame() && isFrameDue();
        } catch (IllegalStateException e) {
            return endedBy(e);
        }
    }

    @Override
    public String api() {
        return "OpenGL";
    }

    @Override
    public String handle() {
        return "GlContext";
    }

    @Override
    public void beginChange() {
        gate.beginChange(!context.isCurrent());
    }

    @Override
    public synchronized void fit(Extent next, boolean bare) {
        extent = next;
        if (backdrop != null) {
            backdrop.fit(next, bare);
        }
    }

    @Override
    public void endChange(boolean shown) {
        if (!gate.isChanging() || !gate.endChange(extent, shown)) {
            return;
        }
        if (context.isCurrent()) {
            // The toolkit's own thread mostly draws after its polls. If it has drawn already, the next swap has no
            // frame.
            boolean lostBefore = frameLost;
            makeCurrent();
            frameLost = lostBefore || context.lostFrame();
        } else {
            pacer.wake();
        }
        if (shown) {
            throttle.changed();
        }
    }

    @Override
    public synchronized boolean release() {
        if (released) {
            return false;
        }
        released = true;
        context.close();
        pacer.close();
        gate.forgive();
        if (backdrop != null) {
            backdrop.close();
            backdrop = null;
        }
        return true;
    }

    /** The compositor wants a new size at once, whatever it has said of frames. */
    private boolean isFrameDue() {
        Target target = gate.target();
        return target.shown && (target != committed || pacer.isFrameDue());
    }

    /** False if the frame is of no use. A hidden surface waits too, or its loop would spin. */
    private boolean awaitTurn() {
        long start = System.nanoTime();
        for (long left = PATIENCE_NANOS;
                left > 0 && frame == gate.target();
                left = Waits.remaining(start, PATIENCE_NANOS)) {
            if (vsync ? isFrameDue() : frame.shown) {
                return true;
            }
            context.flush();
            pacer.await(left);
        }
        return frame == gate.target() && frame.shown;
    }

    private boolean awaitCompositor() {
        if (!pacer.hasCaughtUp()) {
            pacer.poll();
        }
        long start = System.nanoTime();
        for (long left = PATIENCE_NANOS;
                left > 0 && !pacer.hasCaughtUp();
                left = Waits.remaining(start, PATIENCE_NANOS)) {
            pacer.askToCatchUp();
            context.flush();
            pacer.await(left);
        }
        return pacer.hasCaughtUp();
    }

    private boolean commit() {
        Target drawn = frame;
        host.beforeSwap();
        if (!gate.enter(drawn, PATIENCE_NANOS)) {
            return false;
        }
        try {
            if (drawn != committed) {
                pacer.forgetFrame();
                committed = drawn;
            }
            throttle.caughtUp();
            pacer.beforeCommit();
            host.swapping();
            if (!context.swap()) {
                return false;
            }
        } finally {
            gate.leave();
        }
        if (!vsync) {
            // Asked now, the answer is there by the next swap. With vsync, the frame callback is that answer.
            // Asked before the commit, it would not prove that the driver's own question has been answered.
            pacer.askToCatchUp();
            pacer.flush();
        }
        return true;
    }

    /** False if there will be none. */
    private boolean nextFrame() {
        if (context.isClosed()) {
            context.release();
            return false;
        }
        if (frame != gate.target()) {
            makeCurrent();
        }
        return true;
    }

    /** Closing can overtake a render thread at any point, which is no fault of that thread's. */
    private boolean endedBy(IllegalStateException e) {
        if (!pacer.isClosed()) {
            throw e;
        }
        context.close();
        context.release();
        return false;
    }
}
