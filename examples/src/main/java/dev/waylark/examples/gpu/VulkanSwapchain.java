package dev.waylark.examples.gpu;

import static dev.waylark.examples.gpu.VulkanDevice.check;

import java.nio.LongBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRSurface;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFramebufferCreateInfo;
import org.lwjgl.vulkan.VkImageViewCreateInfo;
import org.lwjgl.vulkan.VkSurfaceCapabilitiesKHR;
import org.lwjgl.vulkan.VkSwapchainCreateInfoKHR;

/** A swapchain of one size, with a framebuffer for each image. */
final class VulkanSwapchain implements AutoCloseable {
    /** wl_shm's XRGB8888, which every compositor takes. */
    static final int FORMAT = VK10.VK_FORMAT_B8G8R8A8_UNORM;

    final int width;
    final int height;
    final long handle;
    final long[] framebuffers;

    private final VkDevice device;
    private final long[] views;

    VulkanSwapchain(VulkanDevice owner, long renderPass, int width, int height, long old) {
        this.device = owner.device;
        this.width = width;
        this.height = height;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            var limits = VkSurfaceCapabilitiesKHR.malloc(stack);
            check(
                    KHRSurface.vkGetPhysicalDeviceSurfaceCapabilitiesKHR(
                            device.getPhysicalDevice(), owner.surface, limits),
                    "vkGetPhysicalDeviceSurfaceCapabilitiesKHR");
            var info = VkSwapchainCreateInfoKHR.calloc(stack)
                    .sType$Default()
                    .surface(owner.surface)
                    .minImageCount(limits.minImageCount())
                    .imageFormat(FORMAT)
                    .imageExtent(extent -> extent.set(width, height))
                    .imageArrayLayers(1)
                    .imageUsage(VK10.VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT)
                    .preTransform(limits.currentTransform())
                    .compositeAlpha(KHRSurface.VK_COMPOSITE_ALPHA_OPAQUE_BIT_KHR)
                    // Every Wayland driver has this mode. FIFO would block for as long as the window is covered.
                    .presentMode(KHRSurface.VK_PRESENT_MODE_MAILBOX_KHR)
                    .clipped(true)
                    .oldSwapchain(old);
            LongBuffer result = stack.mallocLong(1);
            check(KHRSwapchain.vkCreateSwapchainKHR(device, info, null, result), "vkCreateSwapchainKHR");
            handle = result.get(0);

            int[] count = new int[1];
            check(KHRSwapchain.vkGetSwapchainImagesKHR(device, handle, count, null), "vkGetSwapchainImagesKHR");
            long[] images = new long[count[0]];
            check(KHRSwapchain.vkGetSwapchainImagesKHR(device, handle, count, images), "vkGetSwapchainImagesKHR");
            views = new long[images.length];
            framebuffers = new long[images.length];
            for (int i = 0; i < images.length; i++) {
                var viewInfo = VkImageViewCreateInfo.calloc(stack)
                        .sType$Default()
                        .image(images[i])
                        .viewType(VK10.VK_IMAGE_VIEW_TYPE_2D)
                        .format(FORMAT)
                        .subresourceRange(range -> range.set(VK10.VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1));
                check(VK10.vkCreateImageView(device, viewInfo, null, result), "vkCreateImageView");
                views[i] = result.get(0);
                var framebufferInfo = VkFramebufferCreateInfo.calloc(stack)
                        .sType$Default()
                        .renderPass(renderPass)
                        .pAttachments(stack.longs(views[i]))
                        .width(width)
                        .height(height)
                        .layers(1);
                check(VK10.vkCreateFramebuffer(device, framebufferInfo, null, result), "vkCreateFramebuffer");
                framebuffers[i] = result.get(0);
            }
        }
    }

    @Override
    public void close() {
        for (int i = 0; i < views.length; i++) {
            VK10.vkDestroyFramebuffer(device, framebuffers[i], null);
            VK10.vkDestroyImageView(device, views[i], null);
        }
        KHRSwapchain.vkDestroySwapchainKHR(device, handle, null);
    }
}
