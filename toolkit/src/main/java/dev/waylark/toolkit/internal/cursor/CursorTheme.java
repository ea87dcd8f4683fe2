package dev.waylark.toolkit.internal.cursor;

import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlShmPool;
import dev.waylark.shm.SharedMemory;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A cursor theme at one size. Each cursor is read when first asked for. It closes with its {@code wl_shm} at the latest. */
final class CursorTheme implements AutoCloseable {
    /** One picture of a cursor, measured in pixels. Its buffer is the theme's, and closes with it. */
    record Frame(WlBuffer buffer, int width, int height, int hotspotX, int hotspotY, int delayMillis) {}

    private final WlShm shm;
    private final List<Path> folders;
    private final int size;
    private final Map<String, List<Frame>> cursors = new HashMap<>();
    private boolean closed;

    private CursorTheme(WlShm shm, List<Path> folders, int size) {
        this.shm = shm;
        this.folders = folders;
        this.size = size;
    }

    /**
     * Finds a theme. Where neither it nor the default has an arrow, there are a few plain cursors.
     *
     * @param name null for the default theme
     */
    static CursorTheme load(WlShm shm, @Nullable String name, int size) {
        CursorTheme theme = new CursorTheme(shm, new ThemeFolders(System.getenv()).of(name), size);
        shm.onClose(theme::close);
        return theme;
    }

    /** The frames of a cursor; none if the theme lacks it or is closed. */
    List<Frame> cursor(String name) {
        if (closed || shm.isClosed()) {
            return List.of();
        }
        List<Frame> frames = cursors.get(name);
        if (frames == null) {
            List<CursorImage> images = ThemeFolders.read(folders, name, size);
            frames = upload(images.isEmpty() && !hasArrow() ? PlainCursors.draw(name, size) : images);
            cursors.put(name, frames);
        }
        return frames;
    }

    @Override
    public void close() {
        closed = true;
        for (List<Frame> frames : cursors.values()) {
            for (Frame frame : frames) {
                frame.buffer().close();
            }
        }
        cursors.clear();
    }

    private boolean hasArrow() {
        return !ThemeFolders.read(folders, "default", size).isEmpty()
                || !ThemeFolders.read(folders, "left_ptr", size).isEmpty();
    }

    private List<Frame> upload(List<CursorImage> images) {
        int bytes = 0;
        for (CursorImage image : images) {
            bytes += image.pixels().length * Integer.BYTES;
        }
        if (bytes == 0) {
            return List.of();
        }
        List<Frame> frames = new ArrayList<>();
        try (SharedMemory memory = SharedMemory.create(bytes);
                Arena arena = Arena.ofConfined();
                WlShmPool pool = shm.createPool(memory.fd(), bytes)) {
            MemorySegment pixels = memory.map(arena);
            int offset = 0;
            for (CursorImage image : images) {
                int stride = image.width() * Integer.BYTES;
                pixels.asSlice(offset).copyFrom(MemorySegment.ofArray(image.pixels()));
                WlBuffer buffer =
                        pool.createBuffer(offset, image.width(), image.height(), stride, WlShm.Format.ARGB8888);
                frames.add(new Frame(
                        buffer,
                        image.width(),
                        image.height(),
                        image.hotspotX(),
                        image.hotspotY(),
                        image.delayMillis()));
                offset += stride * image.height();
            }
        }
        return frames;
    }
}
