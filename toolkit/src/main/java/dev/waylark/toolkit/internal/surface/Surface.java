package dev.waylark.toolkit.internal.surface;

import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.idleinhibit.v1.ZwpIdleInhibitManagerV1;
import dev.waylark.protocol.idleinhibit.v1.ZwpIdleInhibitorV1;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.viewporter.WpViewporter;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.event.Failures;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.loop.Loop;
import dev.waylark.toolkit.internal.output.Monitor;
import dev.waylark.toolkit.internal.output.Outputs;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One surface, from its making to its end. Changes only post their events, and whoever has finished a change calls
 * {@link #flush}, so that no listener sees half of one.
 */
public final class Surface {
    private static final long CONFIGURE_SECONDS = 10;
    private static final SurfaceSignal[] SIGNALS = SurfaceSignal.values();

    private final AppSurface face;
    private final Surfaces surfaces;
    private final Globals globals;
    private final Loop loop;
    private final WlSurface wlSurface;
    private final SurfaceScale scaling;
    private final Presenter presenter;
    private final Listeners<SurfaceListener> listeners = new Listeners<>();
    /** Surfaces that cannot stay on the screen without this one, oldest first. */
    private final List<Surface> children = new ArrayList<>();

    private @Nullable Surface parent;
    private @Nullable Role role;
    private @Nullable MapWatch mapWatch;
    private @Nullable ZwpIdleInhibitorV1 idleInhibitor;
    private volatile Extent extent;
    private int posted;
    private volatile boolean shown;
    private boolean mapped;
    private volatile boolean closeRequested;
    private boolean closing;
    private volatile boolean closed;

    Surface(
            AppSurface face,
            Surfaces surfaces,
            Globals globals,
            Loop loop,
            Outputs outputs,
            int width,
            int height,
            boolean transparent) {
        this.face = face;
        this.surfaces = surfaces;
        this.globals = globals;
        this.loop = loop;
        wlSurface = globals.compositor().createSurface();
        scaling = new SurfaceScale(this, wlSurface, globals, outputs);
        extent = new Extent(width, height, scaling.current(), 0, 0);
        presenter = new Presenter(this, surfaces, globals, loop.occupancy(), scaling.viewport, transparent);
        wlSurface.onClose(new Runnable() {
            @Override
            public void run() {
                release();
            }
        });
    }

    public AppSurface face() {
        return face;
    }

    public WlSurface wlSurface() {
        return wlSurface;
    }

    public @Nullable WpViewport viewport() {
        return scaling.viewport;
    }

    public Presenter presenter() {
        return presenter;
    }

    public Listeners<SurfaceListener> listeners() {
        return listeners;
    }

    public Extent extent() {
        return extent;
    }

    public List<Monitor> monitors() {
        return List.copyOf(scaling.entered);
    }

    public @Nullable Role role() {
        return role;
    }

    public boolean isShown() {
        return shown;
    }

    /** Whether a modal dialog keeps presses and scrolls from this surface, or from one that it hangs from. */
    public boolean isBlocked() {
        return (role != null && role.isBlocked()) || (parent != null && parent.isBlocked());
    }

    public boolean isFrameDue() {
        return shown && !presenter.awaitsCallback();
    }

    public boolean isCloseRequested() {
        return closeRequested || isClosed();
    }

    public boolean isClosed() {
        return closed || wlSurface.isClosed();
    }

    public boolean isIdleInhibited() {
        return idleInhibitor != null;
    }

    public void requireOpen(String action) {
        loop.occupancy().check();
        if (isClosed()) {
            throw new IllegalStateException("Cannot " + action + " " + face + ". Open a new one.");
        }
    }

    /** Gives the surface its role, once. With a parent, it is dismissed when that leaves the screen, and closes with it. */
    public void assign(Role newRole, @Nullable Surface above) {
        role = newRole;
        parent = above;
        if (above != null) {
            above.children.add(this);
        }
    }

    /** Whether the compositor is known to have a buffer of this showing. */
    public boolean isMapped() {
        return mapped;
    }

    /** A buffer was committed. Of a driver's, only a frame callback or the focus tells. */
    public void noteMapped() {
        if (shown && !mapped) {
            mapped = true;
            if (mapWatch != null) {
                mapWatch.mapped(this);
            }
        }
    }

    public void setMapWatch(MapWatch watch) {
        mapWatch = watch;
    }

    /**
     * Holds off a render thread's commits until the next {@link #flush}. A role calls it before it acknowledges a
     * configure, since the next commit must then have the new size.
     */
    public void beginChange() {
        presenter.beginChange();
    }

    /** Takes an acknowledged configure. */
    public void configure(int width, int height) {
        shown = true;
        resize(width, height);
        presenter.configured();
    }

    public void resize(int width, int height) {
        setExtent(width, height, extent.fixedWidth(), extent.fixedHeight());
    }

    /** Fixes the size in pixels, or with zeros lets it follow the logical size. */
    public void setFramebufferSize(int width, int height) {
        if (width > 0 && scaling.viewport == null) {
            throw Globals.missing(
                    WpViewporter.INTERFACE, "fix the framebuffer size", "toolkit.supports(WpViewporter.INTERFACE)");
        }
        setExtent(extent.width(), extent.height(), width, height);
        flush();
    }

    public void stateChanged() {
        post(SurfaceSignal.STATE_CHANGED);
    }

    public void requestClose() {
        closeRequested = true;
        post(SurfaceSignal.CLOSE_REQUESTED);
    }

    public void setCloseRequested(boolean requested) {
        closeRequested = requested;
        if (requested && !loop.occupancy().isResident()) {
            loop.wakeup();
        }
    }

    public void setIdleInhibited(boolean inhibited) {
        if (inhibited && idleInhibitor == null) {
            idleInhibitor = globals.get(ZwpIdleInhibitManagerV1.INTERFACE, 1).createInhibitor(wlSurface);
        } else if (!inhibited && idleInhibitor != null) {
            idleInhibitor.close();
            idleInhibitor = null;
        }
    }

    /** Delivers what is posted. Every listener hears all of it, also after one has thrown. */
    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    public void flush() {
        presenter.endChange();
        updateParts();
        Throwable thrown = null;
        while (posted != 0) {
            SurfaceSignal signal = SIGNALS[Integer.numberOfTrailingZeros(posted)];
            posted &= ~(1 << signal.ordinal());
            thrown = Failures.merge(thrown, listeners.tell(signal, this));
        }
        Failures.raise(Failures.merge(thrown, flushParts()));
    }

    /** Delivers events until the first configure, or until the surface is withdrawn. */
    public void awaitConfigure() {
        long start = System.nanoTime();
        while (!shown && !closed && hasRole()) {
            long left = Waits.remaining(start, CONFIGURE_SECONDS * 1_000_000_000);
            if (left <= 0) {
                throw new WaylandException("The compositor did not configure " + face + " within " + CONFIGURE_SECONDS
                        + " seconds. Check that it is not frozen and has an output.");
            }
            loop.step(left);
        }
    }

    public boolean awaitFrame(long nanos) {
        requireOpen("wait for a frame of");
        long start = System.nanoTime();
        boolean wasRequested = closeRequested;
        long left = isFrameDue() ? 0 : nanos;
        do {
            loop.carry(loop.step(left));
            left = Waits.remaining(start, nanos);
        } while (left > 0 && !isFrameDue() && !isClosed() && closeRequested == wasRequested);
        return isFrameDue();
    }

    /** Leaves the screen. Children must go before their parent, the topmost first. */
    public void unmap() {
        for (Surface child : List.copyOf(children).reversed()) {
            if (child.whole() == null) {
                child.dismiss();
            } else {
                child.unmap();
            }
        }
        beginChange();
        shown = false;
        mapped = false;
        if (mapWatch != null) {
            mapWatch.unmapping(this);
        }
        if (role != null) {
            role.withdraw();
        }
        presenter.unmapped();
    }

    /** Readies an unmapped surface for a new role, which it cannot be given while it has a buffer. */
    public void dropBuffer() {
        BufferDrop.perform(this, globals);
    }

    /** Leaves the screen for good. Listeners hear of it with the next batch, when the whole chain has gone. */
    public void dismiss() {
        if (hasRole()) {
            unmap();
            requestClose();
            surfaces.flushSoon();
        }
    }

    public void close() {
        // Once the display is closing, only its own teardown may touch native objects.
        if (!closing && !wlSurface.isClosed()) {
            loop.occupancy().check();
            try {
                release();
            } finally {
                wlSurface.close();
                flushQuietly();
            }
        }
    }

    @Override
    public String toString() {
        return face.toString();
    }

    /**
     * Empties a list of surfaces, newest first, ahead of their parent or shell, and gives what their listeners threw. If
     * a surface's own {@code closing} listener is what closes that owner, its role must still go first, or the
     * compositor ends the connection.
     */
    static @Nullable Throwable closeAll(List<Surface> owned) {
        Throwable thrown = null;
        while (!owned.isEmpty()) {
            Surface surface = owned.removeLast();
            try {
                if (surface.closing) {
                    surface.unmap();
                } else {
                    surface.close();
                }
            } catch (Throwable e) {
                thrown = Failures.merge(thrown, e);
            }
        }
        return thrown;
    }

    @SuppressWarnings("EnumOrdinal") // The bits never leave this class.
    void post(SurfaceSignal signal) {
        posted |= 1 << signal.ordinal();
    }

    void fire(SurfaceSignal signal) {
        Failures.raise(listeners.tell(signal, this));
    }

    /** The surface that this one is a part of, if any. */
    @Nullable
    Surface whole() {
        return role != null && role.isPart() ? parent : null;
    }

    private void updateParts() {
        for (int i = 0; i < children.size() && !closing; i++) {
            Surface child = children.get(i);
            if (child.role != null && child.role.isPart()) {
                child.role.parentChanged();
                child.updateParts();
            }
        }
    }

    private @Nullable Throwable flushParts() {
        Throwable thrown = null;
        for (Surface child : List.copyOf(children)) {
            try {
                if (child.whole() != null) {
                    child.flush();
                }
            } catch (Throwable e) {
                thrown = Failures.merge(thrown, e);
            }
        }
        return thrown;
    }

    void outputsChanged() {
        if (role != null) {
            role.outputsChanged();
        }
        scaling.forgetRemovedOutputs();
        rescale();
    }

    void rescale() {
        if (closed) {
            return;
        }
        Extent before = extent;
        resize(before.width(), before.height());
        if (role != null && extent.scale() != before.scale()) {
            role.rescaled();
        }
        flush();
    }

    private void setExtent(int width, int height, int fixedWidth, int fixedHeight) {
        beginChange();
        int scale = scaling.current();
        if (width != extent.width()
                || height != extent.height()
                || scale != extent.scale()
                || fixedWidth != extent.fixedWidth()
                || fixedHeight != extent.fixedHeight()) {
            extent = new Extent(width, height, scale, fixedWidth, fixedHeight);
            presenter.resized();
            post(SurfaceSignal.RESIZED);
        }
    }

    private boolean hasRole() {
        return role != null && role.isActive();
    }

    private void release() {
        if (closing) {
            return;
        }
        closing = true;
        Throwable thrown = Failures.merge(closeAll(children), listeners.tell(SurfaceSignal.CLOSING, this));
        closed = true;
        surfaces.remove(this);
        if (parent != null) {
            parent.children.remove(this);
        }
        unmap();
        presenter.close();
        scaling.close();
        if (idleInhibitor != null) {
            idleInhibitor.close();
        }
        Failures.raise(thrown);
    }

    /** A closed window must vanish even if the program never dispatches again. */
    private void flushQuietly() {
        try {
            wlSurface.display().flush();
        } catch (WaylandException | IllegalStateException connectionGone) {
            // The next call on the display reports the cause.
        }
    }
}
