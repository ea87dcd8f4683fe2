package dev.waylark.internal.cursor;

import static dev.waylark.internal.sys.WordCall.call;

import dev.waylark.WaylandException;
import dev.waylark.internal.sys.Libraries;
import dev.waylark.internal.sys.Memory;
import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.raw.cursor.WaylandCursor;
import dev.waylark.raw.cursor.wl_cursor;
import dev.waylark.raw.cursor.wl_cursor_image;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A cursor theme at one size. It closes with its {@code wl_shm} at the latest, and so before its display. */
public final class CursorTheme implements AutoCloseable {
    /** The largest size, in pixels. The library multiplies sizes without checking for overflow. */
    public static final int LARGEST = 512;

    private static final String SONAME = "libwayland-cursor.so.0";
    private static final boolean PRESENT = Libraries.load(SONAME) != null;

    /** One picture of a cursor, measured in pixels. Its buffer is the theme's, and closes with it. */
    public record Frame(WlBuffer buffer, int width, int height, int hotspotX, int hotspotY, int delayMillis) {}

    private final WlShm shm;
    private final Map<String, List<Frame>> cursors = new HashMap<>();
    private long theme;

    private CursorTheme(WlShm shm) {
        this.shm = shm;
    }

    /**
     * Loads a theme. One that is not installed gives the library's few built-in cursors.
     *
     * @param name null for the default theme
     * @throws WaylandException if wayland-cursor is missing, or there is no memory for the pictures
     */
    public static CursorTheme load(WlShm shm, @Nullable String name, int size) {
        if (size < 1 || size > LARGEST) {
            throw new IllegalArgumentException("A cursor's size must be from 1 to " + LARGEST + ", but is " + size);
        }
        if (!PRESENT) {
            throw new WaylandException(Libraries.missing(SONAME, "libwayland-cursor0", "libwayland-cursor"));
        }
        CursorTheme loaded = new CursorTheme(shm);
        loaded.open(name, size);
        return loaded;
    }

    /** Under the lock, which makes a thread that closes the {@code wl_shm} wait for the library. */
    private synchronized void open(@Nullable String name, int size) {
        shm.onClose(this::close);
        // The library's requests bypass the runtime's count of unsent bytes.
        shm.display().flush();
        try (Arena arena = Arena.ofConfined()) {
            long text = name == null ? 0 : Memory.allocateString(arena, name);
            theme = call(WaylandCursor.wl_cursor_theme_load$address(), text, size, shm.address());
        }
        if (theme == 0) {
            throw new WaylandException("Cannot load the cursor theme at size " + size + ": out of shared memory");
        }
        shm.display().flush();
    }

    /** The frames of a cursor; none if the theme lacks it or is closed. */
    public synchronized List<Frame> cursor(String name) {
        if (theme == 0) {
            return List.of();
        }
        List<Frame> frames = cursors.get(name);
        if (frames == null) {
            frames = read(name);
            cursors.put(name, frames);
        }
        return frames;
    }

    private List<Frame> read(String name) {
        long cursor;
        try (Arena arena = Arena.ofConfined()) {
            cursor =
                    call(WaylandCursor.wl_cursor_theme_get_cursor$address(), theme, Memory.allocateString(arena, name));
        }
        List<Frame> frames = new ArrayList<>();
        int count = cursor == 0 ? 0 : Memory.getInt(cursor + wl_cursor.image_count$offset());
        for (int i = 0; i < count; i++) {
            long image = Memory.getLong(Memory.getLong(cursor + wl_cursor.images$offset()) + (long) i * Memory.WORD);
            shm.display().flush();
            long buffer = call(WaylandCursor.wl_cursor_image_get_buffer$address(), image);
            if (buffer != 0) {
                frames.add(new Frame(
                        shm.display().borrow(WlBuffer.INTERFACE, buffer),
                        Memory.getInt(image + wl_cursor_image.width$offset()),
                        Memory.getInt(image + wl_cursor_image.height$offset()),
                        Memory.getInt(image + wl_cursor_image.hotspot_x$offset()),
                        Memory.getInt(image + wl_cursor_image.hotspot_y$offset()),
                        Memory.getInt(image + wl_cursor_image.delay$offset())));
            }
        }
        shm.display().flush();
        return List.copyOf(frames);
    }

    @Override
    public synchronized void close() {
        if (theme == 0) {
            return;
        }
        for (List<Frame> frames : cursors.values()) {
            for (Frame frame : frames) {
                frame.buffer().close();
            }
        }
        cursors.clear();
        call(WaylandCursor.wl_cursor_theme_destroy$address(), theme);
        theme = 0;
    }
}
