package dev.waylark.examples;

import dev.waylark.examples.gpu.TriangleWorld;
import dev.waylark.examples.launch.Frames;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;

/** {@link Gl33Example} on GLFW, as short as it can be, to count its lines against. */
final class GlfwGame {
    private GlfwGame() {}

    public static void main(String[] args) {
        long frames = Frames.limit(args);
        GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_WAYLAND);
        GLFW.glfwInit();
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MAJOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_CONTEXT_VERSION_MINOR, 3);
        GLFW.glfwWindowHint(GLFW.GLFW_OPENGL_PROFILE, GLFW.GLFW_OPENGL_CORE_PROFILE);
        long window = GLFW.glfwCreateWindow(800, 500, "OpenGL 3.3", 0, 0);
        GLFW.glfwSetInputMode(window, GLFW.GLFW_CURSOR, GLFW.GLFW_CURSOR_DISABLED);
        GLFW.glfwSetInputMode(window, GLFW.GLFW_RAW_MOUSE_MOTION, GLFW.GLFW_TRUE);
        GLFW.glfwSetKeyCallback(window, (_, key, _, action, _) -> {
            if (key == GLFW.GLFW_KEY_F11 && action == GLFW.GLFW_PRESS) {
                long monitor = GLFW.glfwGetWindowMonitor(window) == 0 ? GLFW.glfwGetPrimaryMonitor() : 0;
                GLFW.glfwSetWindowMonitor(window, monitor, 0, 0, 800, 500, GLFW.GLFW_DONT_CARE);
            }
        });
        GLFW.glfwMakeContextCurrent(window);
        GLFW.glfwSwapInterval(1);
        GL.createCapabilities();
        TriangleWorld world = new TriangleWorld();
        double[][] last = {{0}, {0}};
        int[][] size = {{0}, {0}};
        for (long n = 0;
                n < frames && !GLFW.glfwWindowShouldClose(window) && down(window, GLFW.GLFW_KEY_ESCAPE) == 0;
                n++) {
            GLFW.glfwPollEvents();
            double[] before = {last[0][0], last[1][0]};
            GLFW.glfwGetCursorPos(window, last[0], last[1]);
            world.look(last[0][0] - before[0], last[1][0] - before[1]);
            world.walk(down(window, 'W') - down(window, 'S'), down(window, 'D') - down(window, 'A'));
            GLFW.glfwGetFramebufferSize(window, size[0], size[1]);
            world.draw(size[0][0], size[1][0]);
            GLFW.glfwSwapBuffers(window);
        }
        GLFW.glfwTerminate();
    }

    private static int down(long window, int key) {
        return GLFW.glfwGetKey(window, key);
    }
}
