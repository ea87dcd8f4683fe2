package dev.waylark.internal.decor;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.Log;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.decor.LibDecor;
import dev.waylark.raw.decor.libdecor_frame_interface;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The title bar and borders of one window. Its owner closes it before the surface. */
public final class DecorFrame {
    static final long CALLBACKS = Memory.allocate(Arena.global(), libdecor_frame_interface.sizeof());

    private static final Map<Long, DecorFrame> LIVE = new ConcurrentHashMap<>();

    /** libdecor's state flags, by the number that xdg-shell gives each state. */
    private static final int[] STATES = {
        0,
        LibDecor.LIBDECOR_WINDOW_STATE_MAXIMIZED(),
        LibDecor.LIBDECOR_WINDOW_STATE_FULLSCREEN(),
        0,
        LibDecor.LIBDECOR_WINDOW_STATE_ACTIVE(),
        LibDecor.LIBDECOR_WINDOW_STATE_TILED_LEFT(),
        LibDecor.LIBDECOR_WINDOW_STATE_TILED_RIGHT(),
        LibDecor.LIBDECOR_WINDOW_STATE_TILED_TOP(),
        LibDecor.LIBDECOR_WINDOW_STATE_TILED_BOTTOM()
    };

    static {
        install(libdecor_frame_interface.configure$offset(), "onConfigure");
        install(libdecor_frame_interface.close$offset(), "onClose");
        install(libdecor_frame_interface.commit$offset(), "onCommit");
        install(libdecor_frame_interface.dismiss_popup$offset(), "onDismissPopup");
    }

    /** Called from inside libdecor, which goes on using the frame afterwards: none of these may close it. */
    public interface Listener {
        /**
         * Answer with {@link #commit}. A size of 0 is the client's choice, and {@code states} has a bit for each
         * {@code xdg_toplevel} state.
         */
        void configure(int width, int height, int states);

        void closeRequested();

        /** The decorations have changed, and show with the surface's next commit. */
        void commitWanted();
    }

    private final DecorContext context;
    private final Listener listener;
    private long address;

    /** The configuration that is being answered, or 0. */
    private long configuration;

    DecorFrame(DecorContext context, long address, Listener listener) {
        this.context = context;
        this.address = address;
        this.listener = listener;
        context.frames.add(this);
        LIVE.put(address, this);
    }

    public long xdgSurface() {
        return invoke(LibDecor.libdecor_frame_get_xdg_surface$address(), 0, 0);
    }

    public long xdgToplevel() {
        return invoke(LibDecor.libdecor_frame_get_xdg_toplevel$address(), 0, 0);
    }

    public void setTitle(String title) {
        invoke(LibDecor.libdecor_frame_set_title$address(), title);
    }

    public void setAppId(String appId) {
        invoke(LibDecor.libdecor_frame_set_app_id$address(), appId);
    }

    /**
     * Takes effect with the next {@link #commit}. libdecor is never told of a maximum: its plug-in raises the minimum to
     * fit the title bar's buttons, and on finding that above the maximum it frees the plug-in and goes on using it.
     */
    public void setMinimum(int width, int height) {
        // libdecor drops a pair of limits if either is 0.
        boolean any = width > 0 || height > 0;
        invoke(
                LibDecor.libdecor_frame_set_min_content_size$address(),
                any ? Math.max(width, 1) : 0,
                any ? Math.max(height, 1) : 0);
        invoke(LibDecor.libdecor_frame_set_max_content_size$address(), 0, 0);
    }

    public void setResizable(boolean resizable) {
        invoke(
                resizable
                        ? LibDecor.libdecor_frame_set_capabilities$address()
                        : LibDecor.libdecor_frame_unset_capabilities$address(),
                LibDecor.LIBDECOR_ACTION_RESIZE(),
                0);
    }

    /** Makes the surface's first commit, which asks for a configure. */
    public void map() {
        invoke(LibDecor.libdecor_frame_map$address(), 0, 0);
    }

    /** Fits the decorations to a content size, and acknowledges the configure that is being answered. */
    public void commit(int width, int height) {
        long state = call(LibDecor.libdecor_state_new$address(), width, height);
        try {
            invoke(LibDecor.libdecor_frame_commit$address(), state, configuration);
        } finally {
            call(LibDecor.libdecor_state_free$address(), state);
        }
    }

    /** Where the content starts within the window geometry, as x and y. */
    public int[] contentOrigin() {
        synchronized (context) {
            try (Arena arena = Arena.ofConfined()) {
                long x = Memory.allocate(arena, 2L * Integer.BYTES);
                long y = x + Integer.BYTES;
                call(LibDecor.libdecor_frame_translate_coordinate$address(), live(), 0, 0, x, y, 0);
                return new int[] {Memory.getInt(x), Memory.getInt(y)};
            }
        }
    }

    public void close() {
        synchronized (context) {
            // A flush can finish the closing of the display, and of this frame with it.
            flush();
            if (address != 0) {
                LIVE.remove(address);
                context.frames.remove(this);
                call(LibDecor.libdecor_frame_unref$address(), address);
                address = 0;
            }
        }
    }

    private long live() {
        if (address == 0) {
            throw new IllegalStateException("The window's frame is closed");
        }
        return address;
    }

    private long invoke(MemorySegment function, long a, long b) {
        synchronized (context) {
            flush();
            return call(function, live(), a, b);
        }
    }

    private void invoke(MemorySegment function, String text) {
        try (Arena arena = Arena.ofConfined()) {
            invoke(function, Memory.allocateString(arena, text), 0);
        }
        flush();
    }

    /** libdecor writes past the runtime's count of unsent bytes, so it starts from an empty buffer. */
    private void flush() {
        try {
            context.display.flush();
        } catch (WaylandException | IllegalStateException connectionGone) {
            // libwayland drops further requests, and the next dispatch reports the cause.
        }
    }

    private void configure(long pending) {
        try (Arena arena = Arena.ofConfined()) {
            long width = Memory.allocate(arena, 3L * Integer.BYTES);
            long height = width + Integer.BYTES;
            long flags = height + Integer.BYTES;
            call(LibDecor.libdecor_configuration_get_content_size$address(), pending, address, width, height, 0, 0);
            call(LibDecor.libdecor_configuration_get_window_state$address(), pending, flags);
            int states = 0;
            for (int state = 0; state < STATES.length; state++) {
                states |= (Memory.getInt(flags) & STATES[state]) == 0 ? 0 : 1 << state;
            }
            configuration = pending;
            long firstSize = Memory.getLong(width);
            listener.configure(Memory.getInt(width), Memory.getInt(height), states);
            // libdecor 0.1 leaves room for a title bar only once it has drawn one. A window that starts maximised
            // would be too tall by that much, which is a protocol error.
            configuration = 0;
            call(LibDecor.libdecor_configuration_get_content_size$address(), pending, address, width, height, 0, 0);
            if (Memory.getLong(width) != firstSize) {
                listener.configure(Memory.getInt(width), Memory.getInt(height), states);
            }
        } finally {
            configuration = 0;
        }
    }

    private static void install(long offset, String name) {
        Memory.putLong(CALLBACKS + offset, WordCall.upcall(MethodHandles.lookup(), name));
    }

    private static long deliver(long address, long callback, long argument) {
        try {
            DecorFrame frame = LIVE.get(address);
            if (frame == null || frame.context.display.isClosed()) {
                return 0;
            } else if (callback == libdecor_frame_interface.configure$offset()) {
                frame.configure(argument);
            } else if (callback == libdecor_frame_interface.close$offset()) {
                frame.listener.closeRequested();
            } else {
                frame.listener.commitWanted();
            }
        } catch (Throwable thrown) {
            report(thrown);
        }
        return 0;
    }

    private static void report(Throwable thrown) {
        try {
            Log.warn("A libdecor callback failed", thrown);
        } catch (Throwable unloggable) {
            // An exception that left an upcall would end the JVM.
        }
    }

    static long onConfigure(long frame, long configuration, long unused1, long unused2, long unused3) {
        return deliver(frame, libdecor_frame_interface.configure$offset(), configuration);
    }

    static long onClose(long frame, long unused1, long unused2, long unused3, long unused4) {
        return deliver(frame, libdecor_frame_interface.close$offset(), 0);
    }

    static long onCommit(long frame, long unused1, long unused2, long unused3, long unused4) {
        return deliver(frame, libdecor_frame_interface.commit$offset(), 0);
    }

    /** libdecor calls this only for grabs that it was told of, and it is told of none. */
    static long onDismissPopup(long unused0, long unused1, long unused2, long unused3, long unused4) {
        return 0;
    }
}
