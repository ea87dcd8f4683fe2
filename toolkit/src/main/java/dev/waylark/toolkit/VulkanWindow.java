package dev.waylark.toolkit;

import java.util.List;

/**
 * The handles for {@code VkWaylandSurfaceCreateInfoKHR}, from {@link AppSurface#vulkan()}.
 *
 * <p>On Wayland a swapchain never goes out of date by itself: make a new one when the surface's framebuffer size
 * changes. Destroy it and the {@code VkSurfaceKHR} before this or its surface closes. Any thread may present, as long
 * as the surface is open and shown.
 */
public final class VulkanWindow implements AutoCloseable {
    /** The extensions that the {@code VkInstance} needs. */
    public static final List<String> INSTANCE_EXTENSIONS = List.of("VK_KHR_surface", "VK_KHR_wayland_surface");

    private final AppSurface surface;
    private volatile boolean closed;

    VulkanWindow(AppSurface surface) {
        this.surface = surface;
    }

    /** {@return the {@code wl_display*}} */
    public long displayAddress() {
        return surface.toolkit.display().address();
    }

    /**
     * Gives the surface.
     *
     * @return the {@code wl_surface*}
     * @throws IllegalStateException if this is closed
     */
    public long surfaceAddress() {
        if (closed) {
            throw new IllegalStateException(this + " is closed. Call vulkan() again.");
        }
        return surface.wlSurface().address();
    }

    /** Gives the surface back to the toolkit. Does nothing the second time. */
    @Override
    public void close() {
        if (!closed) {
            closed = true;
            surface.presenter.driverClosed();
        }
    }

    @Override
    public String toString() {
        return "VulkanWindow[" + surface + "]";
    }
}
