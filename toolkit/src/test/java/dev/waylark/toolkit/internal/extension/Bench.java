package dev.waylark.toolkit.internal.extension;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** A toolkit on a scripted desktop, for one test of an optional protocol. Register it in an instance field. */
public final class Bench implements AfterEachCallback {
    public final ScriptedDesktop desktop = ScriptedDesktop.start();
    public final ScriptedCompositor server = desktop.compositor();
    public final Display display = Display.connect(desktop.socket());
    public final Toolkit toolkit = Toolkit.on(display);

    public static void until(Toolkit toolkit, String what, BooleanSupplier condition) {
        Eventually.until(what, () -> {
            if (!condition.getAsBoolean()) {
                toolkit.dispatch(Duration.ofMillis(20));
            }
            return condition.getAsBoolean();
        });
    }

    public static <T> T await(Toolkit toolkit, CompletableFuture<T> answer) {
        until(toolkit, "an answer", answer::isDone);
        return answer.join();
    }

    public static void present(Window window, int rgb) {
        Framebuffer frame = window.acquire();
        frame.fill(0xff000000 | rgb);
        frame.present();
    }

    public <T> T await(CompletableFuture<T> answer) {
        return await(toolkit, answer);
    }

    /** Lets events, the requests that answer them and delayed destructors all arrive. */
    public void settle() {
        toolkit.roundtrip();
        toolkit.roundtrip();
    }

    /** It has no frame, whose title comes from another thread and would put commits among a test's at any moment. */
    public Window window() {
        return Window.builder(toolkit)
                .title("test")
                .size(32, 32)
                .decorated(false)
                .open();
    }

    public WlSurface bareSurface() {
        try (WlCompositor compositor = display.bind(WlCompositor.INTERFACE, 4)) {
            return compositor.createSurface();
        }
    }

    /** The requests since the last call whose full names start so, as in {@code set_scale 1.5}, objects left out. */
    public List<String> take(String... prefixes) {
        settle();
        List<String> taken = server.requests().stream()
                .filter(request -> List.of(prefixes).stream().anyMatch(request.name()::startsWith))
                .map(Bench::brief)
                .toList();
        server.clearRequests();
        return taken;
    }

    /** The newest request of a name. */
    public Request last(String request) {
        settle();
        return server.requests(request).getLast();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        try (desktop) {
            display.close();
        }
    }

    private static String brief(Request request) {
        var text = new StringBuilder(request.name().substring(request.name().indexOf('.') + 1));
        request.arguments().stream()
                .filter(Number.class::isInstance)
                .forEach(value -> text.append(' ').append(value));
        return text.toString();
    }
}
