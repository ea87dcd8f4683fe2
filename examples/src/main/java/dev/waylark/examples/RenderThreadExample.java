package dev.waylark.examples;

import dev.waylark.examples.gpu.TriangleWorld;
import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import org.lwjgl.opengl.GL;

/** One thread draws while another sleeps until there are events. Space toggles vsync, F11 fullscreen; Escape ends. */
public final class RenderThreadExample {
    private RenderThreadExample() {}

    public static void main(String[] args) throws InterruptedException {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("Render thread", 800, 500);
            GlContext gl = window.gl(GlOptions.core(3, 3));
            Thread renderer = Thread.ofPlatform().name("render").start(() -> render(window, gl, frames));
            while (!window.isCloseRequested()) {
                toolkit.dispatch();
                if (toolkit.input().wasKeyPressed(Keys.SPACE)) {
                    gl.setVsync(!gl.isVsync());
                }
                if (toolkit.input().wasKeyPressed(Keys.ESCAPE)) {
                    window.setCloseRequested(true);
                }
                if (toolkit.input().wasKeyPressed(Keys.F11)) {
                    window.setFullscreen(!window.isFullscreen());
                }
            }
            renderer.join();
        }
    }

    private static void render(Window window, GlContext gl, long frames) {
        try (gl) {
            gl.makeCurrent();
            GL.createCapabilities();
            TriangleWorld world = new TriangleWorld();
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                world.spin();
                world.draw(gl.width(), gl.height());
                gl.swap();
            }
        } finally {
            window.setCloseRequested(true);
        }
    }
}
