package dev.waylark.toolkit.internal.frame;

import dev.waylark.Display;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedSurface;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** An untitled window of 400 by 300 in our frame, on a scripted compositor. Positions are the content's. */
final class Stage implements AutoCloseable {
    static final int CLOSE_X = 382;
    static final int MAXIMIZE_X = 349;
    static final int MINIMIZE_X = 316;
    static final int BAR_Y = -18;

    final ScriptedDesktop desktop = ScriptedDesktop.start();
    final ScriptedCompositor server = desktop.compositor();
    final Display display;
    final Toolkit toolkit;
    final Window window;
    final ScriptedSurface content;

    /** In the order of {@link Side}. */
    final List<Resource> strips;

    int millis = 1000;

    Stage(UnaryOperator<Window.Builder> options, String... globals) {
        for (String global : globals) {
            server.advertise(global);
        }
        desktop.addSeat();
        display = Display.connect(desktop.socket());
        toolkit = Toolkit.on(display);
        window = options.apply(Window.builder(toolkit).title("").size(400, 300)).open();
        content = desktop.awaitWindow();
        settle();
        strips = stripsOn(server);
    }

    static List<Resource> stripsOn(ScriptedCompositor server) {
        return server.objects("wl_subsurface").stream()
                .map(subsurface -> subsurface.origin().getObject("surface"))
                .toList();
    }

    /** Lets each side handle what the other has sent, and the answers. */
    void settle() {
        for (int i = 0; i < 3; i++) {
            toolkit.roundtrip();
        }
    }

    void until(String what, BooleanSupplier condition) {
        Eventually.until(what, () -> {
            toolkit.dispatch(Duration.ofMillis(5));
            return condition.getAsBoolean();
        });
    }

    void configure(int width, int height, int... states) {
        content.configure(width, height, states);
        settle();
    }

    /** The buffer of the top strip, or null. */
    Resource bar() {
        return desktop.surface(strips.getFirst()).buffer();
    }

    /** A pixel of the top strip of a floating window at scale 1. */
    int pixel(int x, int y) {
        settle();
        return desktop.pixel(bar(), x + 24, y + 60);
    }

    /** Brings the pointer onto the top strip of a floating window. */
    void point(double x, double y) {
        send("wl_pointer", "enter", server.nextSerial(), strips.getFirst(), x + 24, y + 60);
    }

    void move(double x, double y) {
        send("wl_pointer", "motion", millis, x + 24, y + 60);
    }

    int button(int button, boolean pressed) {
        int serial = server.nextSerial();
        send("wl_pointer", "button", serial, millis, button, pressed ? 1 : 0);
        return serial;
    }

    void click() {
        button(Buttons.LEFT, true);
        button(Buttons.LEFT, false);
    }

    int touch(int id, double x, double y) {
        int serial = server.nextSerial();
        send("wl_touch", "down", serial, millis, strips.getFirst(), id, x + 24, y + 60);
        return serial;
    }

    void lift(int id) {
        send("wl_touch", "up", server.nextSerial(), millis, id);
    }

    void send(String type, String event, Object... arguments) {
        server.awaitObject(type).send(event, arguments);
    }

    /** The requests since the last call whose names match. */
    List<Request> requests(String pattern) {
        settle();
        List<Request> found = server.requests().stream()
                .filter(request -> request.name().matches(pattern))
                .toList();
        server.clearRequests();
        return found;
    }

    /** What the frame has asked for the window since the last call. */
    List<String> actions() {
        return requests("xdg_toplevel.(move|resize|show_window_menu|(un)?set_maximized|set_minimized)").stream()
                .map(request -> request.name().replace("xdg_toplevel.", ""))
                .toList();
    }

    @Override
    public void close() {
        try (desktop) {
            display.close();
        }
    }
}
