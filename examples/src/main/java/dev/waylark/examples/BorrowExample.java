package dev.waylark.examples;

import dev.waylark.Display;
import dev.waylark.WaylandException;
import dev.waylark.examples.gpu.GlScene;
import dev.waylark.examples.launch.Frames;
import dev.waylark.protocol.presentationtime.WpPresentation;
import dev.waylark.protocol.presentationtime.WpPresentationFeedback;
import dev.waylark.protocol.wayland.WlSurface;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeWayland;
import org.lwjgl.opengles.GLES;

/**
 * Adds presentation feedback, which GLFW lacks, to a GLFW window, by borrowing its connection and its surface. Space
 * lets go of them and borrows them again; Escape ends the program. A headless sway reports no frame as
 * presented.
 */
public final class BorrowExample {
    private static boolean wanted = true;

    private BorrowExample() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        long window = openWindow();
        try {
            GlScene scene = new GlScene();
            long n = 0;
            while (n < frames && !GLFW.glfwWindowShouldClose(window)) {
                if (wanted) {
                    n = drawWithFeedback(window, scene, n, frames);
                } else {
                    draw(window, scene, n++);
                }
            }
        } finally {
            // This disconnects, so it must come after the borrowed display has closed.
            GLFW.glfwTerminate();
        }
    }

    /** Returns the number of the next frame. */
    private static long drawWithFeedback(long window, GlScene scene, long first, long frames) {
        Tally tally = new Tally();
        long n = first;
        try (Display display = Display.borrow(GLFWNativeWayland.glfwGetWaylandDisplay())) {
            WlSurface surface = display.borrow(WlSurface.INTERFACE, GLFWNativeWayland.glfwGetWaylandWindow(window));
            WpPresentation presentation = display.bind(WpPresentation.INTERFACE, 1);
            System.out.println("Borrowed " + surface);
            while (wanted && n < frames && !GLFW.glfwWindowShouldClose(window)) {
                // This asks about the next commit, which the swap makes.
                presentation.feedback(surface).setListener(tally);
                draw(window, scene, n++);
                display.poll();
            }
        }
        System.out.println(
                "Let go after " + tally.presented + " frames presented and " + tally.discarded + " discarded");
        return n;
    }

    private static void draw(long window, GlScene scene, long frame) {
        int[] width = new int[1];
        int[] height = new int[1];
        GLFW.glfwGetFramebufferSize(window, width, height);
        scene.draw(width[0], height[0], frame / 60f);
        GLFW.glfwSwapBuffers(window);
        GLFW.glfwPollEvents();
    }

    private static long openWindow() {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_WAYLAND);
        if (!GLFW.glfwInit()) {
            throw new WaylandException("GLFW cannot connect to a Wayland compositor. Check WAYLAND_DISPLAY.");
        }
        GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_OPENGL_ES_API);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 2);
        long window = GLFW.glfwCreateWindow(480, 360, "Borrowed from GLFW", 0, 0);
        if (window == 0) {
            GLFW.glfwTerminate();
            throw new WaylandException(
                    "GLFW cannot open a window. Check that libegl-mesa0 and libgles2 are installed.");
        }
        GLFW.glfwSetKeyCallback(window, (_, key, _, action, _) -> {
            wanted ^= key == GLFW.GLFW_KEY_SPACE && action == GLFW.GLFW_PRESS;
            if (key == GLFW.GLFW_KEY_ESCAPE) {
                GLFW.glfwSetWindowShouldClose(window, true);
            }
        });
        GLFW.glfwMakeContextCurrent(window);
        GLFW.glfwSwapInterval(1);
        GLES.createCapabilities();
        return window;
    }

    private static final class Tally implements WpPresentationFeedback.Listener {
        long presented;
        long discarded;

        @Override
        public void presented(
                int secondsHigh,
                int secondsLow,
                int nanos,
                int refresh,
                int sequenceHigh,
                int sequenceLow,
                WpPresentationFeedback.Kind flags) {
            if (presented++ % 60 == 0) {
                long seconds = (long) secondsHigh << 32 | Integer.toUnsignedLong(secondsLow);
                System.out.printf("On screen at %d.%09d s%n", seconds, nanos);
            }
        }

        @Override
        public void discarded() {
            discarded++;
        }
    }
}
