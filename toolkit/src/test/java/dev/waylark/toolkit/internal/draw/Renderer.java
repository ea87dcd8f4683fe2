package dev.waylark.toolkit.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.toolkit.GlContext;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** A render thread that draws until its context closes. */
final class Renderer {
    final AtomicInteger swaps = new AtomicInteger();
    final AtomicInteger shown = new AtomicInteger();

    private final CompletableFuture<Void> done;

    Renderer(GlContext context) {
        done = CompletableFuture.runAsync(
                () -> render(context),
                work -> Thread.ofPlatform().name("render").daemon().start(work));
    }

    /** Throws what the thread threw. */
    void join() {
        done.orTimeout(30, TimeUnit.SECONDS).join();
    }

    private void render(GlContext context) {
        try (context) {
            Gl gl = new Gl(context);
            context.makeCurrent();
            while (!context.isClosed()) {
                gl.drawFrame();
                String size = gl.surface(0x3057) + "x" + gl.surface(0x3056);
                if (!context.isClosed() && !size.equals("0x0")) {
                    assertThat(size).isEqualTo(context.width() + "x" + context.height());
                }
                shown.addAndGet(context.swap() ? 1 : 0);
                if (swaps.incrementAndGet() % 3 == 0) {
                    context.awaitFrame(Duration.ofMillis(5));
                }
            }
        }
    }
}
