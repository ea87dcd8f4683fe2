package dev.waylark.examples;

import dev.waylark.examples.gpu.GlScene;
import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.GlContext;
import dev.waylark.toolkit.GlOptions;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import org.lwjgl.opengles.GLES;

/** A spinning triangle in OpenGL ES through LWJGL, with no GLFW. */
public final class GlExample {
    private GlExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        try (Toolkit toolkit = Toolkit.connect()) {
            Window window = toolkit.createWindow("OpenGL ES", 480, 360);
            GlContext gl = window.gl(GlOptions.es(2, 0));
            gl.makeCurrent();
            GLES.createCapabilities();
            GlScene scene = new GlScene();
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                toolkit.poll();
                scene.draw(gl.width(), gl.height(), n / 60f);
                gl.swap();
            }
        }
    }
}
