package dev.waylark.examples.gpu;

import dev.waylark.WaylandException;
import dev.waylark.toolkit.VulkanWindow;
import java.nio.IntBuffer;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.Configuration;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRSurface;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkDeviceCreateInfo;
import org.lwjgl.vulkan.VkDeviceQueueCreateInfo;
import org.lwjgl.vulkan.VkInstance;
import org.lwjgl.vulkan.VkInstanceCreateInfo;
import org.lwjgl.vulkan.VkPhysicalDevice;
import org.lwjgl.vulkan.VkQueue;
import org.lwjgl.vulkan.VkQueueFamilyProperties;

/** A Vulkan surface on a window, with a device and a queue that can draw and present to it. */
public final class VulkanDevice implements AutoCloseable {
    static {
        // LWJGL lists a device's extensions on its stack, and some drivers have more than the default 64 KiB holds.
        Configuration.STACK_SIZE.set(256);
    }

    final long surface;
    final VkDevice device;
    final VkQueue queue;
    final int family;

    private final VkInstance instance;

    private record Choice(VkPhysicalDevice gpu, int family) {}

    public VulkanDevice(VulkanWindow window) {
        try (MemoryStack stack = MemoryStack.stackPush()) {
            PointerBuffer pointer = stack.mallocPointer(1);
            PointerBuffer extensions = stack.mallocPointer(VulkanWindow.INSTANCE_EXTENSIONS.size());
            VulkanWindow.INSTANCE_EXTENSIONS.forEach(name -> extensions.put(stack.UTF8(name)));
            var instanceInfo =
                    VkInstanceCreateInfo.calloc(stack).sType$Default().ppEnabledExtensionNames(extensions.flip());
            check(VK10.vkCreateInstance(instanceInfo, null, pointer), "vkCreateInstance");
            instance = new VkInstance(pointer.get(0), instanceInfo);

            surface = window.createSurface(instance.address());

            Choice choice = choose(stack);
            family = choice.family();
            var queueInfo = VkDeviceQueueCreateInfo.calloc(1, stack)
                    .sType$Default()
                    .queueFamilyIndex(family)
                    .pQueuePriorities(stack.floats(1));
            var deviceInfo = VkDeviceCreateInfo.calloc(stack)
                    .sType$Default()
                    .pQueueCreateInfos(queueInfo)
                    .ppEnabledExtensionNames(stack.pointers(stack.UTF8(KHRSwapchain.VK_KHR_SWAPCHAIN_EXTENSION_NAME)));
            check(VK10.vkCreateDevice(choice.gpu(), deviceInfo, null, pointer), "vkCreateDevice");
            device = new VkDevice(pointer.get(0), choice.gpu(), deviceInfo);
            VK10.vkGetDeviceQueue(device, family, 0, pointer);
            queue = new VkQueue(pointer.get(0), device);
        }
    }

    static void check(int result, String call) {
        if (result < 0) {
            throw new WaylandException(call + " failed with " + result
                    + ". Check that a Vulkan driver such as mesa-vulkan-drivers is installed.");
        }
    }

    @Override
    public void close() {
        VK10.vkDestroyDevice(device, null);
        KHRSurface.vkDestroySurfaceKHR(instance, surface, null);
        VK10.vkDestroyInstance(instance, null);
    }

    private Choice choose(MemoryStack stack) {
        IntBuffer gpuCount = stack.ints(16);
        PointerBuffer gpus = stack.mallocPointer(gpuCount.get(0));
        check(VK10.vkEnumeratePhysicalDevices(instance, gpuCount, gpus), "vkEnumeratePhysicalDevices");
        for (int i = 0; i < gpuCount.get(0); i++) {
            VkPhysicalDevice gpu = new VkPhysicalDevice(gpus.get(i), instance);
            IntBuffer familyCount = stack.ints(16);
            var families = VkQueueFamilyProperties.malloc(familyCount.get(0), stack);
            VK10.vkGetPhysicalDeviceQueueFamilyProperties(gpu, familyCount, families);
            IntBuffer presents = stack.ints(0);
            for (int index = 0; index < familyCount.get(0); index++) {
                KHRSurface.vkGetPhysicalDeviceSurfaceSupportKHR(gpu, index, surface, presents);
                if (presents.get(0) != 0 && (families.get(index).queueFlags() & VK10.VK_QUEUE_GRAPHICS_BIT) != 0) {
                    return new Choice(gpu, index);
                }
            }
        }
        throw new WaylandException("No Vulkan device can present to this compositor");
    }
}
