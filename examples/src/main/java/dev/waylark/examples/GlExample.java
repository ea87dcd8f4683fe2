package dev.waylark.examples;

import dev.waylark.examples.gpu.EglContext;
import dev.waylark.examples.gpu.GlScene;
import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;

/** A spinning triangle in OpenGL ES through LWJGL, with no GLFW. */
public final class GlExample {
    private GlExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect();
                Window window = toolkit.createWindow("OpenGL ES", 480, 360);
                EglContext context = new EglContext(window.egl())) {
            GlScene scene = new GlScene();
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                scene.draw(window.framebufferWidth(), window.framebufferHeight(), n / 60f);
                window.beforeSwap();
                context.swap();
                window.awaitFrame();
                toolkit.poll();
            }
        }
    }
}
