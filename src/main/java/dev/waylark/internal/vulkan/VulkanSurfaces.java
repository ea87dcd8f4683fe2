package dev.waylark.internal.vulkan;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.internal.sys.Memory;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.vulkan.VkWaylandSurfaceCreateInfoKHR;
import dev.waylark.raw.vulkan.Vulkan;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Makes {@code VkSurfaceKHR}s, which belong to the caller: only it knows how long their instance lives. */
public final class VulkanSurfaces {
    private static final String SONAME = "libvulkan.so.1";
    private static final String CREATE = "vkCreateWaylandSurfaceKHR";

    /** A handle that Vulkan dispatches is a pointer to a pointer, and nothing is mapped this low. */
    private static final long LOWEST_ADDRESS = 4096;

    private VulkanSurfaces() {}

    public static long create(long instance, WlSurface surface) {
        long wlDisplay = surface.display().address();
        long wlSurface = surface.address();
        if (instance < LOWEST_ADDRESS || instance % Memory.WORD != 0) {
            throw new IllegalArgumentException(
                    "0x" + Long.toHexString(instance) + " is not the address of a VkInstance");
        }
        if (Libraries.load(SONAME) == null) {
            throw new WaylandException(Libraries.missing(SONAME, "libvulkan1", "vulkan-loader"));
        }
        try (Arena arena = Arena.ofConfined()) {
            long function =
                    call(Vulkan.vkGetInstanceProcAddr$address(), instance, Memory.allocateString(arena, CREATE));
            if (function == 0) {
                throw new WaylandException("The VkInstance has no " + CREATE
                        + ". Create it with the extensions in VulkanWindow.INSTANCE_EXTENSIONS.");
            }
            long info = Memory.allocate(arena, VkWaylandSurfaceCreateInfoKHR.sizeof());
            Memory.putInt(
                    info + VkWaylandSurfaceCreateInfoKHR.sType$offset(),
                    Vulkan.VK_STRUCTURE_TYPE_WAYLAND_SURFACE_CREATE_INFO_KHR());
            Memory.putLong(info + VkWaylandSurfaceCreateInfoKHR.display$offset(), wlDisplay);
            Memory.putLong(info + VkWaylandSurfaceCreateInfoKHR.surface$offset(), wlSurface);
            long created = Memory.allocate(arena, Memory.WORD);
            int result = (int) call(MemorySegment.ofAddress(function), instance, info, 0, created, 0, 0);
            if (result != 0) {
                throw new WaylandException(CREATE + " failed with VkResult " + result);
            }
            return Memory.getLong(created);
        }
    }
}
