package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.idleinhibit.v1.ZwpIdleInhibitManagerV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.testing.Child;
import dev.waylark.testing.Eventually;
import dev.waylark.testing.ForkedJvm;
import dev.waylark.testing.Sway;
import org.junit.jupiter.api.Test;
import org.lwjgl.glfw.GLFW;
import org.lwjgl.glfw.GLFWNativeWayland;

/** What docs/lwjgl.md says of a connection that GLFW owns. */
class BorrowedGlfwTest {
    static final class Program {
        public static void main(String[] args) {
            GLFW.glfwInitHint(GLFW.GLFW_PLATFORM, GLFW.GLFW_PLATFORM_WAYLAND);
            GLFW.glfwInit();
            GLFW.glfwWindowHint(GLFW.GLFW_CLIENT_API, GLFW.GLFW_OPENGL_ES_API);
            long handle = GLFW.glfwCreateWindow(320, 200, "GLFW", 0, 0);
            GLFW.glfwMakeContextCurrent(handle);
            try (Display borrowed = Display.borrow(GLFWNativeWayland.glfwGetWaylandDisplay())) {
                WlSurface surface =
                        borrowed.borrow(WlSurface.INTERFACE, GLFWNativeWayland.glfwGetWaylandWindow(handle));
                borrowed.bind(ZwpIdleInhibitManagerV1.INTERFACE, 1).createInhibitor(surface);
                while (!GLFW.glfwWindowShouldClose(handle)) {
                    GLFW.glfwSwapBuffers(handle);
                    GLFW.glfwPollEvents();
                    borrowed.poll();
                }
            }
            GLFW.glfwSwapBuffers(handle);
            GLFW.glfwTerminate();
        }
    }

    @Test
    void aProtocolThatGlfwLacksWorksOnItsWindow() {
        try (Sway sway = Sway.start();
                Child child = ForkedJvm.of(Program.class)
                        .environment(sway.environment())
                        .start()) {
            Eventually.until("the inhibitor", () -> {
                assertThat(child.isAlive()).as(child::err).isTrue();
                return sway.msg("-t", "get_tree").contains("\"inhibit_idle\": true");
            });
            sway.msg("kill");
            child.await().requireSuccess();
        }
    }
}
