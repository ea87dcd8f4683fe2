package dev.waylark.toolkit.internal.cursor;

import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.settings.Preferences;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A cursor theme of one logical size, loaded once for each scale at which it is needed. */
final class CursorThemes {
    private final Globals globals;
    private final @Nullable String name;
    private final int size;
    private final Map<Integer, CursorTheme> bySize = new HashMap<>();

    CursorThemes(Globals globals, @Nullable String name, int size) {
        this.globals = globals;
        this.name = name;
        this.size = size;
    }

    boolean is(@Nullable String otherName, int otherSize) {
        return size == otherSize && Objects.equals(name, otherName);
    }

    /** The frames of a cursor, or else of the arrow. */
    List<CursorTheme.Frame> frames(CursorSpec cursor, int scale) {
        int pixels = Math.clamp((long) size * scale, 1, Preferences.LARGEST_CURSOR);
        CursorTheme theme = bySize.get(pixels);
        if (theme == null) {
            theme = CursorTheme.load(globals.shm(), name, pixels);
            bySize.put(pixels, theme);
        }
        List<CursorTheme.Frame> frames = theme.cursor(cursor.name());
        frames = frames.isEmpty() ? theme.cursor(cursor.olderName()) : frames;
        frames = frames.isEmpty() ? theme.cursor("default") : frames;
        return frames.isEmpty() ? theme.cursor("left_ptr") : frames;
    }

    /**
     * The buffer scale for a frame. A theme gives the nearest size that it has, which may be made for a lower scale, and
     * need not divide by any; a size that does not divide by its scale would be a protocol error.
     */
    int scaleOf(CursorTheme.Frame frame, int wanted) {
        int scale = Math.clamp(Math.round((double) Math.max(frame.width(), frame.height()) / size), 1, wanted);
        while (frame.width() % scale != 0 || frame.height() % scale != 0) {
            scale--;
        }
        return scale;
    }

    void close() {
        for (CursorTheme theme : bySize.values()) {
            theme.close();
        }
    }
}
