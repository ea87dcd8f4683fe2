package dev.waylark.benchmarks.probe;

import java.io.IOException;
import org.lwjgl.glfw.GLFW;

/** Start-up until the first OpenGL ES frame has been swapped, with GLFW. With an argument, the frames after it. */
public final class GlfwFrame {
    private GlfwFrame() {}

    public static void main(String[] arguments) throws IOException {
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_WAYLAND);
        GLFW.glfwInit();
        GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_OPENGL_ES_API);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 2);
        GLFW.glfwWindowHint(GLFW.GLFW_DEPTH_BITS, 0);
        GLFW.glfwWindowHint(GLFW.GLFW_STENCIL_BITS, 0);
        long window = GLFW.glfwCreateWindow(480, 360, "GLFW", 0, 0);
        GLFW.glfwMakeContextCurrent(window);
        FirstFrame.draw();
        if (arguments.length > 0) {
            GLFW.glfwSwapInterval(0);
            FirstFrame.reportRate(GLFW::glfwPollEvents, () -> GLFW.glfwSwapBuffers(window));
        }
        GLFW.glfwSwapBuffers(window);
        FirstFrame.report(window != 0);
    }
}
