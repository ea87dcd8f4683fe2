package dev.waylark.examples;

import dev.waylark.examples.gpu.VulkanDevice;
import dev.waylark.examples.gpu.VulkanScene;
import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;

/** Dancing bars in Vulkan through LWJGL, with no GLFW. */
public final class VulkanExample {
    private VulkanExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect();
                Window window = toolkit.createWindow("Vulkan", 480, 360);
                VulkanDevice device = new VulkanDevice(window.vulkan());
                VulkanScene scene = new VulkanScene(device)) {
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                scene.draw(window, n / 60f);
                window.awaitFrame();
                toolkit.poll();
            }
        }
    }
}
