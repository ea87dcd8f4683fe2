package dev.waylark.examples.gpu;

import static dev.waylark.examples.gpu.VulkanDevice.check;

import dev.waylark.toolkit.AppSurface;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.system.MemoryStack;
import org.lwjgl.vulkan.KHRSwapchain;
import org.lwjgl.vulkan.VK10;
import org.lwjgl.vulkan.VkAttachmentDescription;
import org.lwjgl.vulkan.VkAttachmentReference;
import org.lwjgl.vulkan.VkClearAttachment;
import org.lwjgl.vulkan.VkClearRect;
import org.lwjgl.vulkan.VkCommandBuffer;
import org.lwjgl.vulkan.VkCommandBufferAllocateInfo;
import org.lwjgl.vulkan.VkCommandBufferBeginInfo;
import org.lwjgl.vulkan.VkCommandPoolCreateInfo;
import org.lwjgl.vulkan.VkDevice;
import org.lwjgl.vulkan.VkFenceCreateInfo;
import org.lwjgl.vulkan.VkPresentInfoKHR;
import org.lwjgl.vulkan.VkRenderPassBeginInfo;
import org.lwjgl.vulkan.VkRenderPassCreateInfo;
import org.lwjgl.vulkan.VkSubmitInfo;
import org.lwjgl.vulkan.VkSubpassDescription;

/**
 * Bars inside a frame that is one pixel thick at any scale. To stay short it draws with clears, which need no shaders,
 * and waits for each frame to finish.
 */
public final class VulkanScene implements AutoCloseable {
    public static final int BACKGROUND = 0x3d1f2b;
    public static final int HAIRLINE = 0x06d6a0;

    private static final int BARS = 12;
    private static final long NO_TIMEOUT = -1;

    private final VulkanDevice owner;
    private final VkDevice device;
    private final long renderPass;
    private final long pool;
    private final long fence;
    private final VkCommandBuffer commands;
    private @Nullable VulkanSwapchain swapchain;

    public VulkanScene(VulkanDevice owner) {
        this.owner = owner;
        this.device = owner.device;
        try (MemoryStack stack = MemoryStack.stackPush()) {
            LongBuffer result = stack.mallocLong(1);
            var attachment = VkAttachmentDescription.calloc(1, stack)
                    .format(VulkanSwapchain.FORMAT)
                    .samples(VK10.VK_SAMPLE_COUNT_1_BIT)
                    .loadOp(VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                    .stencilLoadOp(VK10.VK_ATTACHMENT_LOAD_OP_DONT_CARE)
                    .finalLayout(KHRSwapchain.VK_IMAGE_LAYOUT_PRESENT_SRC_KHR);
            var subpass = VkSubpassDescription.calloc(1, stack)
                    .colorAttachmentCount(1)
                    .pColorAttachments(VkAttachmentReference.calloc(1, stack)
                            .layout(VK10.VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL));
            var passInfo = VkRenderPassCreateInfo.calloc(stack)
                    .sType$Default()
                    .pAttachments(attachment)
                    .pSubpasses(subpass);
            check(VK10.vkCreateRenderPass(device, passInfo, null, result), "vkCreateRenderPass");
            renderPass = result.get(0);

            check(
                    VK10.vkCreateFence(device, VkFenceCreateInfo.calloc(stack).sType$Default(), null, result),
                    "vkCreateFence");
            fence = result.get(0);

            var poolInfo = VkCommandPoolCreateInfo.calloc(stack)
                    .sType$Default()
                    .flags(VK10.VK_COMMAND_POOL_CREATE_RESET_COMMAND_BUFFER_BIT)
                    .queueFamilyIndex(owner.family);
            check(VK10.vkCreateCommandPool(device, poolInfo, null, result), "vkCreateCommandPool");
            pool = result.get(0);
            var bufferInfo = VkCommandBufferAllocateInfo.calloc(stack)
                    .sType$Default()
                    .commandPool(pool)
                    .commandBufferCount(1);
            PointerBuffer pointer = stack.mallocPointer(1);
            check(VK10.vkAllocateCommandBuffers(device, bufferInfo, pointer), "vkAllocateCommandBuffers");
            commands = new VkCommandBuffer(pointer.get(0), device);
        }
    }

    public void draw(AppSurface window, float seconds) {
        VulkanSwapchain chain = fit(window.framebufferWidth(), window.framebufferHeight());
        try (MemoryStack stack = MemoryStack.stackPush()) {
            IntBuffer index = stack.mallocInt(1);
            int acquired = KHRSwapchain.vkAcquireNextImageKHR(device, chain.handle, NO_TIMEOUT, 0, fence, index);
            check(acquired, "vkAcquireNextImageKHR");
            check(VK10.vkWaitForFences(device, fence, true, NO_TIMEOUT), "vkWaitForFences");
            check(VK10.vkResetFences(device, fence), "vkResetFences");

            record(stack, chain, index.get(0), seconds);
            var submit = VkSubmitInfo.calloc(stack).sType$Default().pCommandBuffers(stack.pointers(commands));
            check(VK10.vkQueueSubmit(owner.queue, submit, 0), "vkQueueSubmit");
            check(VK10.vkQueueWaitIdle(owner.queue), "vkQueueWaitIdle");

            var present = VkPresentInfoKHR.calloc(stack)
                    .sType$Default()
                    .swapchainCount(1)
                    .pSwapchains(stack.longs(chain.handle))
                    .pImageIndices(index);
            window.beforeSwap();
            check(KHRSwapchain.vkQueuePresentKHR(owner.queue, present), "vkQueuePresentKHR");
        }
    }

    @Override
    public void close() {
        VK10.vkDeviceWaitIdle(device);
        if (swapchain != null) {
            swapchain.close();
        }
        VK10.vkDestroyCommandPool(device, pool, null);
        VK10.vkDestroyFence(device, fence, null);
        VK10.vkDestroyRenderPass(device, renderPass, null);
    }

    /** On Wayland the swapchain sets the surface's size, so it is never reported as out of date. */
    private VulkanSwapchain fit(int width, int height) {
        VulkanSwapchain old = swapchain;
        if (old != null && old.width == width && old.height == height) {
            return old;
        }
        swapchain = new VulkanSwapchain(owner, renderPass, width, height, old == null ? 0 : old.handle);
        if (old != null) {
            old.close();
        }
        return swapchain;
    }

    private void record(MemoryStack stack, VulkanSwapchain chain, int image, float seconds) {
        int width = chain.width;
        int height = chain.height;
        var begin = VkCommandBufferBeginInfo.calloc(stack).sType$Default();
        check(VK10.vkBeginCommandBuffer(commands, begin), "vkBeginCommandBuffer");
        var pass = VkRenderPassBeginInfo.calloc(stack)
                .sType$Default()
                .renderPass(renderPass)
                .framebuffer(chain.framebuffers[image]);
        pass.renderArea().extent().set(width, height);
        VK10.vkCmdBeginRenderPass(commands, pass, VK10.VK_SUBPASS_CONTENTS_INLINE);
        fill(stack, 0, 0, width, height, HAIRLINE);
        fill(stack, 1, 1, width - 2, height - 2, BACKGROUND);
        int step = width / (BARS + 2);
        for (int bar = 0; bar < BARS; bar++) {
            int length = (int) (height * (0.45 + 0.3 * Math.sin(3 * seconds + 0.6 * bar)));
            fill(stack, (bar + 1) * step, (height - length) / 2, step * 3 / 4, length, 0xef476f + bar * 0x000c00);
        }
        VK10.vkCmdEndRenderPass(commands);
        check(VK10.vkEndCommandBuffer(commands), "vkEndCommandBuffer");
    }

    private void fill(MemoryStack stack, int x, int y, int width, int height, int rgb) {
        if (width > 0 && height > 0) {
            var colour = VkClearAttachment.calloc(1, stack).aspectMask(VK10.VK_IMAGE_ASPECT_COLOR_BIT);
            colour.clearValue()
                    .color()
                    .float32(stack.floats((rgb >> 16) / 255f, (rgb >> 8 & 0xff) / 255f, (rgb & 0xff) / 255f, 1));
            var area = VkClearRect.calloc(1, stack).layerCount(1);
            area.rect().offset().set(x, y);
            area.rect().extent().set(width, height);
            VK10.vkCmdClearAttachments(commands, colour, area);
        }
    }
}
