package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.examples.gpu.GlScene;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.EglWindow;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.lwjgl.egl.EGL10;
import org.lwjgl.egl.EGL11;

/** Waylark and real native libraries on one connection. */
class SharedConnectionTest {
    private static final int KEY_ESCAPE = 1;
    private static final int KEY_SPACE = 57;

    /** Headless sway never reports a frame as presented. */
    @RegisterExtension
    static final CompositorExtension<Weston> WESTON = CompositorExtension.of(Weston::startOnXvfb);

    @Test
    void aGlfwWindowGetsFeedbackKeepsItsEventsAndOutlivesTheBorrowing() {
        Weston weston = WESTON.get();
        try (Child example = ForkedJvm.of(BorrowExample.class)
                .environment(weston.environment())
                .start()) {
            example.awaitOutput("On screen at");
            weston.awaitArea(480, 360, GlScene.HAIRLINE);
            // Only GLFW hears the keys: the first while its connection is borrowed, the second after that has ended.
            weston.input().tap(KEY_SPACE);
            example.awaitOutput("Let go");
            weston.input().tap(KEY_SPACE);
            Eventually.passes(() -> assertThat(example.out()).containsSubsequence("Let go", "Borrowed", "On screen"));
            weston.input().tap(KEY_ESCAPE);

            assertThat(example.await().requireSuccess().out().lines())
                    .filteredOn(line -> line.matches("Let go after [1-9]\\d* frames presented.*"))
                    .hasSize(2);
        }
    }

    @Test
    void theBorrowExampleEndsAfterItsFrames() {
        Outcome outcome = ForkedJvm.of(BorrowExample.class)
                .arguments("--frames", "10")
                .environment(WESTON.get().environment())
                .run();

        assertThat(outcome.requireSuccess().out()).containsSubsequence("Borrowed wl_surface#", "Let go");
    }

    @Test
    void eglSwapsOnOneThreadWhileAnotherPollsOrSleeps() {
        Outcome outcome = ForkedJvm.of(Swapper.class)
                .environment(WESTON.get().environment())
                .run();

        assertThat(outcome.requireSuccess().out().lines()).containsExactly("beside poll", "beside dispatch");
    }

    /** With an interval of 1, each swap reads the connection until the last frame's callback has come. */
    static final class Swapper {
        public static void main(String[] args) {
            try (Toolkit toolkit = Toolkit.connect();
                    Window window = toolkit.createWindow("Swapper", 64, 64)) {
                EglWindow egl = window.egl();
                beside("poll", toolkit, egl, () -> toolkit.display().poll());
                beside("dispatch", toolkit, egl, () -> toolkit.display().dispatch());
            }
        }

        private static void beside(String name, Toolkit toolkit, EglWindow egl, Runnable loop) {
            var swaps = CompletableFuture.runAsync(() -> {
                try (OwnEglContext context = new OwnEglContext(egl)) {
                    EGL11.eglSwapInterval(EGL10.eglGetCurrentDisplay(), 1);
                    GlScene scene = new GlScene();
                    for (int i = 0; i < 15; i++) {
                        scene.draw(64, 64, i);
                        context.swap();
                    }
                }
            });
            swaps.whenComplete((_, _) -> toolkit.display().wakeup());
            while (!swaps.isDone()) {
                loop.run();
                Thread.yield();
            }
            swaps.join();
            System.out.println("beside " + name);
        }
    }
}
