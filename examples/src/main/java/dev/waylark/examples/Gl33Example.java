package dev.waylark.examples;

import dev.waylark.examples.gpu.TriangleWorld;
import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Input;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import org.lwjgl.opengl.GL;

/** A first game in OpenGL 3.3. W, A, S and D walk round a triangle, the mouse looks, F11 is fullscreen, Escape ends. */
public final class Gl33Example {
    private Gl33Example() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("OpenGL 3.3", 800, 500);
            Input input = toolkit.input();
            input.lockPointer(window);
            GlContext gl = window.gl(GlOptions.core(3, 3));
            gl.makeCurrent();
            GL.createCapabilities();
            TriangleWorld world = new TriangleWorld();
            for (long n = 0; n < frames && !window.isCloseRequested() && !input.wasKeyPressed(Keys.ESCAPE); n++) {
                toolkit.poll();
                if (input.wasKeyPressed(Keys.F11)) {
                    window.setFullscreen(!window.isFullscreen());
                }
                world.look(input.rawDeltaX(), input.rawDeltaY());
                world.walk(axis(input, Keys.S, Keys.W), axis(input, Keys.A, Keys.D));
                world.draw(gl.width(), gl.height());
                gl.swap();
            }
        }
    }

    private static int axis(Input input, int negative, int positive) {
        return (input.isKeyDown(positive) ? 1 : 0) - (input.isKeyDown(negative) ? 1 : 0);
    }
}
