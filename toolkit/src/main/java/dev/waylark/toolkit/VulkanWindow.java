package dev.waylark.toolkit;

import dev.waylark.internal.vulkan.VulkanSurfaces;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.draw.VulkanDriver;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.List;

/**
 * A surface that Vulkan presents, from {@link AppSurface#vulkan()}.
 *
 * <p>On Wayland a swapchain never goes out of date by itself: make a new one when the surface's framebuffer size
 * changes. Destroy it and the {@code VkSurfaceKHR} before this or its surface closes. Any thread may present, as long
 * as the surface is open and shown.
 */
public final class VulkanWindow implements AutoCloseable {
    /** The extensions that the {@code VkInstance} needs. */
    public static final List<String> INSTANCE_EXTENSIONS = List.of("VK_KHR_surface", "VK_KHR_wayland_surface");

    final VulkanDriver driver;
    private final Surface surface;

    VulkanWindow(Surface surface) {
        this.surface = surface;
        this.driver = surface.presenter().attachVulkan();
    }

    /**
     * Makes the Vulkan surface, through the system's loader. It is the caller's to destroy, with
     * {@code vkDestroySurfaceKHR}.
     *
     * @param instance the address of a live {@code VkInstance} that has the {@link #INSTANCE_EXTENSIONS}
     * @return the {@code VkSurfaceKHR}
     * @throws dev.waylark.WaylandException if the loader is missing, the instance lacks the extensions, or Vulkan fails
     * @throws IllegalArgumentException if the address is null, or plainly no address
     * @throws IllegalStateException if this is closed
     */
    public long createSurface(long instance) {
        return VulkanSurfaces.create(instance, wlSurface());
    }

    /** {@return the {@code wl_display*}} */
    public long displayAddress() {
        return surface.wlSurface().display().address();
    }

    /**
     * Gives the surface.
     *
     * @return the {@code wl_surface*}
     * @throws IllegalStateException if this is closed
     */
    public long surfaceAddress() {
        return wlSurface().address();
    }

    /** Gives the surface back to the toolkit. Does nothing the second time. */
    @Override
    public void close() {
        surface.presenter().detach(driver);
    }

    @Override
    public String toString() {
        return "VulkanWindow[" + surface + "]";
    }

    private WlSurface wlSurface() {
        if (driver.isReleased()) {
            throw new IllegalStateException(this + " is closed. Call vulkan() again.");
        }
        return surface.wlSurface();
    }
}
