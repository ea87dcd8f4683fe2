package dev.waylark.toolkit;

import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import org.jspecify.annotations.Nullable;

/** Decides what is committed to a surface, and by whom: the swapchain, a blank stand-in, or a driver. */
final class Presenter implements WlCallback.Listener {
    private final AppSurface surface;
    private final WlSurface wlSurface;
    private @Nullable Swapchain swapchain;
    private @Nullable Java2DCanvas canvas;
    private @Nullable EglWindow egl;
    private @Nullable VulkanWindow vulkan;
    private @Nullable ShmBuffer standIn;
    private @Nullable WlCallback callback;

    /** Whether the program has presented since the surface was last shown. */
    private boolean drawn;

    private boolean stale = true;
    private boolean commitOwed;
    private int bufferScale = 1;

    Presenter(AppSurface surface, WlSurface wlSurface) {
        this.surface = surface;
        this.wlSurface = wlSurface;
    }

    boolean hasDriver() {
        return egl != null || vulkan != null;
    }

    boolean isStale() {
        return stale;
    }

    boolean awaitsCallback() {
        return callback != null;
    }

    Framebuffer acquire() {
        requireNoDriver();
        if (swapchain == null) {
            swapchain = new Swapchain(surface);
        }
        return swapchain.acquire();
    }

    Java2DCanvas canvas() {
        if (canvas == null) {
            if (ModuleLayer.boot().findModule("java.desktop").isEmpty()) {
                throw new UnsupportedOperationException("Java2D needs the module java.desktop. Require it in"
                        + " module-info.java, or run with --add-modules java.desktop.");
            }
            canvas = new Java2DCanvas(surface);
        }
        return canvas;
    }

    EglWindow egl() {
        if (egl == null) {
            announceDriver();
            egl = new EglWindow(surface);
            handOver();
        }
        return egl;
    }

    VulkanWindow vulkan() {
        if (vulkan == null) {
            announceDriver();
            vulkan = new VulkanWindow(surface);
            handOver();
        }
        return vulkan;
    }

    void driverClosed() {
        egl = null;
        vulkan = null;
        stale = true;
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
    void appear() {
        if (!drawn && surface.isShown() && !hasDriver()) {
            ShmBuffer last = swapchain == null ? null : swapchain.lastFrame();
            if (last != null) {
                // A copy, because the compositor may not have released the original yet.
                attachStandIn(last.width(), last.height()).pixels().copyFrom(last.pixels());
                drawn = true;
            }
            commitIfOurs();
        }
        surface.toolkit.display().flush();
    }

    /** Attaches the content afresh. */
    void reappear() {
        drawn = false;
        stale = true;
        dropStandIn();
        appear();
    }

    /** A compositor may never answer the frame callback of a surface that has left the screen. */
    void unmapped() {
        drawn = false;
        stale = true;
        if (callback != null) {
            callback.close();
            callback = null;
        }
        dropStandIn();
    }

    void beforePresent() {
        if (!surface.isShown()) {
            return;
        }
        surface.listeners.fire(SurfaceListeners.BEFORE_PRESENT);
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

    /** Commits a frame that the swapchain has attached. */
    void commit(Framebuffer frame) {
        setBufferScale(frame.scale);
        stale = !frame.fits(surface);
        wlSurface.commit();
        surface.toolkit.display().flush();
    }

    void damage(int x, int y, int width, int height) {
        if (wlSurface.version() >= WlSurface.DAMAGE_BUFFER_SINCE) {
            wlSurface.damageBuffer(x, y, width, height);
        } else {
            wlSurface.damage(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
        }
    }

    /** State is pending that should be committed even if the program does not draw. */
    void oweCommit() {
        commitOwed = true;
        if (hasDriver()) {
            stale = true;
        } else {
            surface.toolkit.surfaces.commitSoon();
        }
    }

    void commitIfOwed() {
        if (commitOwed) {
            commitIfOurs();
            // This comes at the end of a dispatch, and the next may be far off.
            surface.toolkit.display().flush();
        }
    }

    void commitIfOurs() {
        if (!hasDriver() && surface.isShown() && !surface.isClosed()) {
            commitOwed = false;
            if (!drawn) {
                attachBlank();
            }
            wlSurface.commit();
        }
    }

    void requireNoDriver() {
        if (hasDriver()) {
            throw new IllegalStateException((egl != null ? "EGL" : "Vulkan") + " presents " + surface + ". Close its "
                    + (egl != null ? "EglWindow" : "VulkanWindow") + " before drawing in another way.");
        }
    }

    void close() {
        if (egl != null) {
            egl.close();
        }
        if (vulkan != null) {
            vulkan.close();
        }
        closeSwapchain();
        canvas = null;
    }

    @Override
    public void done(int time) {
        callback = null;
        surface.listeners.fire(SurfaceListeners.FRAME_DUE);
    }

    private void announceDriver() {
        requireNoDriver();
        surface.listeners.fire(SurfaceListeners.DRIVER_ATTACHING);
        // A listener may have closed it, and a native window must not be made from a surface that is gone.
        surface.requireOpen("draw in");
    }

    private void handOver() {
        closeSwapchain();
        stale = true;
        applySize();
        surface.toolkit.display().flush();
    }

    private void closeSwapchain() {
        if (swapchain != null) {
            swapchain.close();
            swapchain = null;
        }
    }

    /** A buffer scale must divide the buffer, so for our own buffers it changes only together with them. */
    private void applySize() {
        if (egl != null) {
            egl.fit();
        }
        WpViewport viewport = surface.scaling.viewport;
        if (viewport != null) {
            viewport.setDestination(surface.width(), surface.height());
        } else if (hasDriver()) {
            setBufferScale(surface.scaleIn120ths());
        }
    }

    private void setBufferScale(int scale) {
        if (surface.scaling.viewport == null && scale / SurfaceScale.UNIT != bufferScale) {
            bufferScale = scale / SurfaceScale.UNIT;
            wlSurface.setBufferScale(bufferScale);
        }
    }

    /** New shared memory is black, or clear. With a viewport, one pixel serves for every size. */
    private void attachBlank() {
        boolean stretched = surface.scaling.viewport != null;
        int width = stretched ? 1 : surface.framebufferWidth();
        int height = stretched ? 1 : surface.framebufferHeight();
        if (standIn == null || standIn.width() != width || standIn.height() != height) {
            attachStandIn(width, height);
        }
        setBufferScale(surface.scaleIn120ths());
    }

    private ShmBuffer attachStandIn(int width, int height) {
        dropStandIn();
        standIn = ShmBuffer.create(surface.toolkit.wlShm(), width, height, surface.format());
        standIn.attachTo(wlSurface);
        damage(0, 0, width, height);
        setBufferScale(surface.scaleIn120ths());
        return standIn;
    }

    private void dropStandIn() {
        if (standIn != null) {
            standIn.close();
            standIn = null;
        }
    }
}
