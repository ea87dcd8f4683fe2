package dev.waylark.toolkit.internal.cursor;

import dev.waylark.internal.cursor.CursorTheme;
import dev.waylark.toolkit.internal.loop.Globals;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The user's cursor theme, loaded once for each scale at which it is needed. */
final class CursorThemes {
    private static final int USUAL_SIZE = 24;

    private final Globals globals;
    private final int size = sizeOf(System.getenv("XCURSOR_SIZE"));
    private final Map<Integer, CursorTheme> bySize = new HashMap<>();

    CursorThemes(Globals globals) {
        this.globals = globals;
    }

    /** The frames of a cursor, or else of the arrow. */
    List<CursorTheme.Frame> frames(CursorSpec cursor, int scale) {
        int pixels = Math.clamp((long) size * scale, 1, CursorTheme.LARGEST);
        CursorTheme theme = bySize.get(pixels);
        if (theme == null) {
            theme = CursorTheme.load(globals.shm(), System.getenv("XCURSOR_THEME"), pixels);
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

    private static int sizeOf(@Nullable String variable) {
        try {
            int parsed = variable == null ? 0 : Integer.parseInt(variable.strip());
            return parsed > 0 ? Math.min(parsed, CursorTheme.LARGEST) : USUAL_SIZE;
        } catch (NumberFormatException notASize) {
            return USUAL_SIZE;
        }
    }
}
