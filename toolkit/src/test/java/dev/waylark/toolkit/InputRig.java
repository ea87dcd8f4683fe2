package dev.waylark.toolkit;

import dev.waylark.Display;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.process.Eventually;
import java.lang.reflect.Proxy;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A toolkit with one painted window, and a line for each call that its input listener gets. */
public final class InputRig implements AutoCloseable {
    public static final int COLOUR = 0x0000ff;

    public final Toolkit toolkit;
    public final Input input;
    public final Window window;
    public final StringBuilder typed = new StringBuilder();

    private final Display display;
    private final Deque<String> lines = new ArrayDeque<>();
    private final int colour;

    public InputRig(Compositor compositor, Function<Window.Builder, Window.Builder> options) {
        this(compositor, COLOUR, options);
    }

    public InputRig(Compositor compositor, int colour, Function<Window.Builder, Window.Builder> options) {
        this.colour = colour;
        display = Display.connect(compositor.socket());
        toolkit = Toolkit.on(display);
        input = toolkit.input();
        input.addListener((InputListener) Proxy.newProxyInstance(
                InputListener.class.getClassLoader(),
                new Class<?>[] {InputListener.class},
                (self, method, arguments) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.invoke(this, arguments);
                    }
                    record(method.getName(), arguments[0]);
                    return null;
                }));
        window = options.apply(
                        Window.builder(toolkit).title("input").size(200, 150).decorated(false))
                .open();
        paint();
    }

    public Seat seat() {
        return input.activeSeat().orElseThrow();
    }

    public void until(String what, BooleanSupplier condition) {
        try {
            Eventually.until(what, () -> {
                poll();
                return condition.getAsBoolean();
            });
        } catch (AssertionError gaveUp) {
            throw new AssertionError(gaveUp.getMessage() + ", having heard " + lines, gaveUp);
        }
    }

    public void poll() {
        toolkit.poll();
        paint();
    }

    /** Waits for a line with this start, and forgets it and those before it. */
    public String await(String start) {
        until(start, () -> lines.stream().anyMatch(line -> line.startsWith(start)));
        while (!lines.getFirst().startsWith(start)) {
            lines.removeFirst();
        }
        return lines.removeFirst();
    }

    public <T> T await(CompletableFuture<T> future) {
        until("a future", future::isDone);
        return future.join();
    }

    /** Takes in all that the compositor has sent, as one poll, and gives the lines since the last call. */
    public List<String> heard() {
        toolkit.roundtrip();
        toolkit.poll();
        return lines();
    }

    /** Gives the lines since the last call, without dispatching. */
    public List<String> lines() {
        List<String> all = List.copyOf(lines);
        lines.clear();
        return all;
    }

    @Override
    public void close() {
        display.close();
    }

    private void paint() {
        for (AppSurface surface : toolkit.surfaces()) {
            if (surface.needsRedraw() && !surface.isDriverPresented()) {
                Framebuffer frame = surface.acquire();
                frame.fill(0xff000000 | colour);
                frame.present();
            }
        }
    }

    private void record(String method, Object subject) {
        if (method.equals("textTyped") && subject instanceof KeyEvent key) {
            // A loaded machine can hold an injected key for long enough to repeat.
            typed.append(key.isRepeat() ? "" : key.text());
        } else if (subject instanceof InputEvent event && !event.toString().startsWith("on ")) {
            lines.add(method + " " + event);
        } else {
            lines.add(method + (subject instanceof InputEvent event && event.isSynthetic() ? ", synthetic" : ""));
        }
    }
}
