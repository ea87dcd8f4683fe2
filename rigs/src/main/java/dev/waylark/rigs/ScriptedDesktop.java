package dev.waylark.rigs;

import static java.util.Objects.requireNonNull;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.input.Keymaps;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A scripted compositor on which windows open: it has {@code wl_compositor}, {@code wl_subcompositor}, {@code wl_shm}
 * and {@code xdg_wm_base}, and no seat or output until one is added. It answers a window's first commit with a
 * configure, a frame callback at its commit, and releases a buffer when another replaces it. A buffer before the
 * configure is acknowledged, or one whose size does not divide by its scale, is a violation.
 */
public final class ScriptedDesktop implements Compositor {
    /** A seat's capability. */
    public static final int POINTER = 1;

    /** A seat's capability. */
    public static final int KEYBOARD = 2;

    /** A seat's capability. */
    public static final int TOUCH = 4;

    private static final int XKB_V1 = 1;
    private static final int CURRENT_AND_PREFERRED = 3;

    final Map<Resource, Request> positionerSizes = new HashMap<>();
    boolean holdingBuffers;
    boolean holdingFrames;

    private final ScriptedCompositor compositor;
    private final Map<Resource, ScriptedSurface> surfaces = new LinkedHashMap<>();
    private final Map<Resource, Descriptor> memory = new HashMap<>();
    private volatile String layout = "us";

    private ScriptedDesktop(ScriptedCompositor compositor) {
        this.compositor = compositor;
    }

    /** Starts one. The files are those of {@link ScriptedCompositor#start}. */
    public static ScriptedDesktop start(Path... protocolFiles) {
        var desktop = new ScriptedDesktop(ScriptedCompositor.start(protocolFiles));
        desktop.serveSharedMemory();
        desktop.serveSurfaces();
        desktop.compositor.on("wl_seat.get_keyboard", request -> desktop.greetKeyboard(request.created()));
        return desktop;
    }

    /** {@return the compositor beneath, for more globals, handlers and the record} */
    public ScriptedCompositor compositor() {
        return compositor;
    }

    /** Adds a seat with a pointer, a keyboard and touch. */
    public ScriptedGlobal addSeat() {
        return addSeat("seat0", 9, POINTER | KEYBOARD | TOUCH);
    }

    /** Adds a seat. Its keyboards get a keymap, and repeat 25 times a second after 600 ms. */
    public ScriptedGlobal addSeat(String name, int version, int capabilities) {
        return compositor.advertise("wl_seat", version, seat -> {
            seat.sendIfSupported("name", name);
            seat.send("capabilities", capabilities);
        });
    }

    /** Adds an output at 60 Hz, with its size in pixels. */
    public ScriptedGlobal addOutput(String name, int width, int height, int scale) {
        return compositor.advertise("wl_output", 4, output -> {
            output.send("geometry", 0, 0, width / 4, height / 4, 0, "Waylark", "scripted", 0);
            output.send("mode", CURRENT_AND_PREFERRED, width, height, 60_000);
            output.sendIfSupported("scale", scale);
            output.sendIfSupported("name", name);
            output.sendIfSupported("description", "Scripted output " + name);
            output.sendIfSupported("done");
        });
    }

    /** Sets the layout of keyboards created from now on; it starts as {@code us}. */
    public void keyboardLayout(String xkbLayout) {
        layout = xkbLayout;
    }

    /** Keeps replaced buffers busy, or releases those kept and goes back to releasing. */
    public void holdBuffers(boolean on) {
        compositor.batch(() -> {
            holdingBuffers = on;
            surfaces.values().forEach(ScriptedSurface::settle);
        });
    }

    /** Leaves frame callbacks unanswered, as for a covered window, or answers them and goes back to answering. */
    public void holdFrames(boolean on) {
        compositor.batch(() -> {
            holdingFrames = on;
            surfaces.values().forEach(ScriptedSurface::settle);
        });
    }

    /** {@return the newest toplevel that shows a buffer, once there is one} */
    public ScriptedSurface awaitWindow() {
        return compositor.awaitValue("a window with a buffer", () -> {
            var windows = surfaces().stream().filter(ScriptedSurface::isWindow).toList();
            return windows.isEmpty() ? null : windows.getLast();
        });
    }

    /** {@return the live surfaces, oldest first} */
    public List<ScriptedSurface> surfaces() {
        return compositor.locked(() -> List.copyOf(surfaces.values()));
    }

    /** {@return the state of a live {@code wl_surface}, or of the one behind an {@code xdg_surface} or its role} */
    public ScriptedSurface surface(Resource object) {
        return compositor.locked(() -> requireNonNull(find(object), () -> object + " has no live surface"));
    }

    /** {@return what a live {@code wl_buffer} of four bytes a pixel holds now at a position} */
    public int pixel(Resource buffer, int x, int y) {
        Request origin = buffer.origin();
        long position = origin.getInt("offset") + (long) y * origin.getInt("stride") + 4L * x;
        byte[] bytes = compositor.locked(() ->
                requireNonNull(memory.get(buffer), "the buffer is destroyed").read(position, 4));
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getInt();
    }

    private @Nullable ScriptedSurface find(Resource object) {
        return switch (object.interfaceName()) {
            case "xdg_toplevel", "xdg_popup" -> find(object.origin().target());
            case "xdg_surface" -> surfaces.get(object.origin().getObject("surface"));
            default -> surfaces.get(object);
        };
    }

    private void serveSharedMemory() {
        compositor.advertise("wl_shm", 2, shm -> {
            shm.send("format", 0);
            shm.send("format", 1);
        });
        compositor.on("wl_shm.create_pool", request -> keep(request.created(), request.getFd("fd")));
        compositor.on(
                "wl_shm_pool.create_buffer",
                request -> keep(request.created(), requireNonNull(memory.get(request.target()))));
    }

    private void keep(Resource owner, Descriptor file) {
        memory.put(owner, file.duplicate());
        owner.onDestroy(() -> requireNonNull(memory.remove(owner)).close());
    }

    private void serveSurfaces() {
        compositor.advertise("wl_compositor", 6);
        compositor.advertise("wl_subcompositor", 1);
        compositor.advertise("xdg_wm_base", 6);
        compositor.on("wl_compositor.create_surface", request -> {
            Resource surface = request.created();
            surfaces.put(surface, new ScriptedSurface(this, surface));
            surface.onDestroy(() -> requireNonNull(surfaces.remove(surface)).forget());
        });
        compositor.on("xdg_positioner.set_size", request -> {
            positionerSizes.put(request.target(), request);
            request.target().onDestroy(() -> positionerSizes.remove(request.target()));
        });
        ScriptedSurface.HANDLERS.forEach((name, handler) -> compositor.on(name, request -> {
            ScriptedSurface surface = find(request.target());
            if (surface != null) {
                handler.accept(surface, request);
            }
        }));
    }

    private void greetKeyboard(Resource keyboard) {
        byte[] keymap = Keymaps.of(layout);
        try (var file = Descriptor.memory(keymap)) {
            keyboard.send("keymap", XKB_V1, file, keymap.length);
        }
        keyboard.sendIfSupported("repeat_info", 25, 600);
    }

    @Override
    public String socket() {
        return compositor.socket();
    }

    @Override
    public String log() {
        return compositor.log();
    }

    @Override
    public void close() {
        compositor.close();
    }
}
