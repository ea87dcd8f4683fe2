package dev.waylark.toolkit.internal.surface;

import dev.waylark.internal.egl.EglContext;
import dev.waylark.internal.egl.GlRequest;
import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlRegion;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.internal.draw.Damage;
import dev.waylark.toolkit.internal.draw.Driver;
import dev.waylark.toolkit.internal.draw.EglDriver;
import dev.waylark.toolkit.internal.draw.Extent;
import dev.waylark.toolkit.internal.draw.GlDriver;
import dev.waylark.toolkit.internal.draw.Java2DPainter;
import dev.waylark.toolkit.internal.draw.PixelBuffer;
import dev.waylark.toolkit.internal.draw.Swapchain;
import dev.waylark.toolkit.internal.draw.VulkanDriver;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.loop.Occupancy;
import org.jspecify.annotations.Nullable;

/** Decides what is committed to a surface, and by whom: the swapchain, a blank stand-in, or a driver. */
public final class Presenter implements WlCallback.Listener {
    private final Surface surface;
    private final Surfaces surfaces;
    private final Globals globals;
    private final Occupancy occupancy;
    private final WlSurface wlSurface;
    private final @Nullable WpViewport viewport;
    private final boolean transparent;
    private @Nullable Swapchain swapchain;
    private @Nullable Java2DPainter java2d;
    /** A render thread may end its hold, so read it once. */
    private volatile @Nullable Driver driver;

    private @Nullable ShmBuffer standIn;
    private @Nullable WlCallback callback;

    /** Whether the program has presented since the surface was last shown. */
    private boolean drawn;

    private volatile boolean stale = true;
    private boolean commitOwed;
    private boolean faded;
    private int bufferScale = 1;

    Presenter(
            Surface surface,
            Surfaces surfaces,
            Globals globals,
            Occupancy occupancy,
            @Nullable WpViewport viewport,
            boolean transparent) {
        this.occupancy = occupancy;
        this.surface = surface;
        this.surfaces = surfaces;
        this.globals = globals;
        this.wlSurface = surface.wlSurface();
        this.viewport = viewport;
        this.transparent = transparent;
        if (!transparent) {
            try (WlRegion all = globals.compositor().createRegion()) {
                all.add(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
                wlSurface.setOpaqueRegion(all);
            }
        }
    }

    public boolean isTransparent() {
        return transparent;
    }

    /** What is behind a faded surface must show through, so it has no backdrop. */
    public void setFaded(boolean on) {
        faded = on;
        if (hasDriver()) {
            applySize();
        }
    }

    public boolean hasDriver() {
        return driver != null;
    }

    public boolean isHeldBy(Driver some) {
        return some.equals(driver);
    }

    public boolean isStale() {
        return stale;
    }

    boolean awaitsCallback() {
        return callback != null;
    }

    public PixelBuffer acquire() {
        surface.requireOpen("draw in");
        requireNoDriver();
        if (swapchain == null) {
            swapchain = new Swapchain(globals.shm(), surfaces.bufferQueue(), format());
        }
        return swapchain.acquire(surface.extent());
    }

    public void present(PixelBuffer frame) {
        frame.finishDrawing();
        if (swapchain != null && isForbiddenSize(frame)) {
            // It is dropped as a hidden surface's is, and the surface still needs a redraw.
            var _ = swapchain.advance(frame);
            return;
        }
        // Damage is relative to what the compositor has, which on a stale surface is not our last frame.
        boolean whole = stale;
        beforePresent();
        if (swapchain != null && swapchain.advance(frame) && surface.isShown()) {
            frame.attachTo(wlSurface, whole);
            setBufferScale(frame.scale());
            stale = !frame.fits(surface.extent());
            wlSurface.commit();
            surface.noteMapped();
            wlSurface.display().flush();
        }
    }

    public Java2DPainter java2d() {
        if (java2d == null) {
            java2d = new Java2DPainter(transparent);
        }
        return java2d;
    }

    public EglDriver attachEgl() {
        announceDriver();
        return handOver(new EglDriver(globals, wlSurface, surface.extent(), transparent));
    }

    public GlDriver attachGl(GlRequest request, @Nullable EglContext shared) {
        announceDriver();
        Extent extent = surface.extent();
        EglContext context = EglContext.on(wlSurface, extent.pixelWidth(), extent.pixelHeight(), request, shared);
        return handOver(new GlDriver(context, new Swaps(), globals, wlSurface, extent, transparent));
    }

    public VulkanDriver attachVulkan() {
        announceDriver();
        return handOver(new VulkanDriver());
    }

    /** Takes the surface back. Does nothing the second time. Any thread may call it. */
    public void detach(Driver old) {
        if (old.release()) {
            stale = true;
            driver = null;
        }
    }

    void beginChange() {
        Driver holder = driver;
        if (holder != null) {
            holder.beginChange();
        }
    }

    void endChange() {
        Driver holder = driver;
        if (holder != null) {
            holder.endChange(surface.isShown());
        }
    }

    void resized() {
        stale = true;
        applySize();
        oweCommit();
    }

    void configured() {
        applySize();
        oweCommit();
    }

    /** Puts something on a newly configured surface, so that it appears before the program draws. */
    public void appear() {
        if (!drawn && surface.isShown() && !hasDriver()) {
            ShmBuffer last = swapchain == null ? null : swapchain.lastFrame(surface.extent());
            if (last != null) {
                // A copy, because the compositor may not have released the original yet.
                attachStandIn(last.width(), last.height()).pixels().copyFrom(last.pixels());
                drawn = true;
            }
            commitIfOurs();
        }
        wlSurface.display().flush();
    }

    /** Attaches the content afresh. */
    public void reappear() {
        drawn = false;
        stale = true;
        dropStandIn();
        appear();
    }

    /** A compositor may never answer the frame callback of a surface that has left the screen. */
    void unmapped() {
        endChange();
        drawn = false;
        stale = true;
        if (callback != null) {
            callback.close();
            callback = null;
        }
        dropStandIn();
    }

    public void beforePresent() {
        if (!surface.isShown()) {
            return;
        }
        surface.fire(SurfaceSignal.BEFORE_PRESENT);
        if (surface.isShown()) {
            drawn = true;
            stale = false;
            commitOwed = false;
            dropStandIn();
            // One at a time, or a covered window would pile them up.
            if (callback == null) {
                callback = wlSurface.frame();
                callback.setListener(this);
            }
        }
    }

    /** State is pending that should be committed even if the program does not draw. */
    public void oweCommit() {
        commitOwed = true;
        if (hasDriver()) {
            stale = true;
        } else {
            surfaces.commitSoon();
        }
    }

    void commitIfOwed() {
        if (commitOwed) {
            commitIfOurs();
            // This comes at the end of a dispatch, and the next may be far off.
            wlSurface.display().flush();
        }
    }

    /** Applies pending state, unless a driver presents the surface: then its next frame does. */
    public void commitIfOurs() {
        if (!hasDriver() && surface.isShown() && !surface.isClosed()) {
            commitOwed = false;
            if (!drawn) {
                attachBlank();
            }
            wlSurface.commit();
            surface.noteMapped();
        }
    }

    void close() {
        Driver holder = driver;
        if (holder != null) {
            detach(holder);
        }
        closeSwapchain();
        java2d = null;
    }

    @Override
    public void done(int time) {
        callback = null;
        surface.noteMapped();
        surface.fire(SurfaceSignal.FRAME_DUE);
    }

    /** A configure may overtake a frame, which only a viewport could stretch to the new size. */
    private boolean isForbiddenSize(PixelBuffer frame) {
        Role role = surface.role();
        return viewport == null && role != null && role.needsExactSize() && !frame.fits(surface.extent());
    }

    private void requireNoDriver() {
        Driver holder = driver;
        if (holder != null) {
            throw new IllegalStateException(holder.api() + " presents " + surface + ". Close its " + holder.handle()
                    + " before drawing in another way.");
        }
    }

    private WlShm.Format format() {
        return transparent ? WlShm.Format.ARGB8888 : WlShm.Format.XRGB8888;
    }

    private void announceDriver() {
        requireNoDriver();
        // A transport that has no addresses refuses here, before anything has changed.
        var _ = wlSurface.address();
        surface.fire(SurfaceSignal.DRIVER_ATTACHING);
        // A listener may have closed it, and a native window must not be made from a surface that is gone.
        surface.requireOpen("draw in");
    }

    private <D extends Driver> D handOver(D next) {
        driver = next;
        closeSwapchain();
        stale = true;
        beginChange();
        applySize();
        endChange();
        wlSurface.display().flush();
        return next;
    }

    private void closeSwapchain() {
        if (swapchain != null) {
            swapchain.close();
            swapchain = null;
        }
    }

    /** A buffer scale must divide the buffer, so for our own buffers it changes only together with them. */
    private void applySize() {
        Extent extent = surface.extent();
        Role role = surface.role();
        Driver holder = driver;
        if (holder != null) {
            // The compositor puts black behind a fullscreen window, and a backdrop could prevent direct scan-out.
            holder.fit(extent, faded || (role != null && role.isFullscreen()));
        }
        if (viewport != null) {
            viewport.setDestination(extent.width(), extent.height());
        } else if (hasDriver()) {
            setBufferScale(surface.extent().scale());
        }
    }

    private void setBufferScale(int scale) {
        if (viewport == null && scale / Extent.UNIT != bufferScale) {
            bufferScale = scale / Extent.UNIT;
            wlSurface.setBufferScale(bufferScale);
        }
    }

    /** New shared memory is black, or clear. With a viewport, one pixel serves for every size. */
    private void attachBlank() {
        boolean stretched = viewport != null;
        int width = stretched ? 1 : surface.extent().pixelWidth();
        int height = stretched ? 1 : surface.extent().pixelHeight();
        if (standIn == null || standIn.width() != width || standIn.height() != height) {
            attachStandIn(width, height);
        }
        setBufferScale(surface.extent().scale());
    }

    private ShmBuffer attachStandIn(int width, int height) {
        dropStandIn();
        standIn = ShmBuffer.create(globals.shm(), width, height, format());
        standIn.attachTo(wlSurface);
        Damage.send(wlSurface, 0, 0, width, height);
        setBufferScale(surface.extent().scale());
        return standIn;
    }

    private void dropStandIn() {
        if (standIn != null) {
            standIn.close();
            standIn = null;
        }
    }

    /** Listeners are not made for a render thread, so they hear only of the toolkit's own thread's swaps. */
    private final class Swaps implements GlDriver.Host, Runnable {
        @Override
        public void beforeSwap() {
            occupancy.ifResident(this);
        }

        @Override
        public void run() {
            endChange();
            beforePresent();
        }

        @Override
        public void swapping() {
            stale = false;
        }
    }
}
