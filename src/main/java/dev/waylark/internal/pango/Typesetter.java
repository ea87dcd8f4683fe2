package dev.waylark.internal.pango;

import static dev.waylark.internal.sys.WordCall.call;
import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.pango.PangoCairo;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** The calls to Pango and cairo. One thread at a time uses it, with valid text and a sane scale. */
final class Typesetter {
    private static final int USUAL_POINTS = 11;
    private static final int LEAST_POINTS = 4;
    private static final int MOST_POINTS = 48;
    private static final double DOTS_PER_INCH = 96;
    private static final int HIGHEST = 1024;

    /** Kept for good, with the fonts that it has opened. The default one may belong to a GTK in this process. */
    private long context;

    private boolean tried;

    @Nullable
    TextImage draw(String text, String font, double scale, int rgb, int room) {
        if (!tried) {
            tried = true;
            context = createContext();
        }
        if (context == 0) {
            return null;
        }
        PangoCairo.pango_cairo_context_set_resolution(MemorySegment.ofAddress(context), DOTS_PER_INCH * scale);
        long layout = call(PangoCairo.pango_layout_new$address(), context);
        try (Arena arena = Arena.ofConfined()) {
            setFont(layout, Memory.allocateString(arena, font));
            setColor(layout, rgb);
            call(PangoCairo.pango_layout_set_text$address(), layout, Memory.allocateString(arena, text), -1);
            long width = Memory.allocate(arena, Integer.BYTES);
            long height = Memory.allocate(arena, Integer.BYTES);
            call(PangoCairo.pango_layout_get_pixel_size$address(), layout, width, height);
            int whole = Math.max(0, Memory.getInt(width));
            int across = Math.min(whole, room);
            if (whole > room) {
                // The image keeps this width, since right-to-left text is set against its far end.
                call(PangoCairo.pango_layout_set_ellipsize$address(), layout, PangoCairo.PANGO_ELLIPSIZE_END());
                call(PangoCairo.pango_layout_set_width$address(), layout, (long) room * PangoCairo.PANGO_SCALE());
                call(PangoCairo.pango_layout_get_pixel_size$address(), layout, width, height);
            }
            int down = Math.clamp(Memory.getInt(height), 0, HIGHEST);
            return new TextImage(across, down, show(arena, layout, across, down), whole);
        } finally {
            call(PangoCairo.g_object_unref$address(), layout);
        }
    }

    /** Returns 0 on a system without fonts, where Pango would complain on standard error. */
    private static long createContext() {
        long fonts = call(PangoCairo.pango_cairo_font_map_new$address(), 0);
        if (fonts == 0) {
            return 0;
        }
        try (Arena arena = Arena.ofConfined()) {
            long families = Memory.allocate(arena, Memory.WORD);
            long count = Memory.allocate(arena, Integer.BYTES);
            call(PangoCairo.pango_font_map_list_families$address(), fonts, families, count);
            call(PangoCairo.g_free$address(), Memory.getLong(families));
            // Up to four are Pango's own aliases, such as Sans, and are listed whatever is installed.
            if (Memory.getInt(count) <= 4) {
                return 0;
            }
            long context = call(PangoCairo.pango_font_map_create_context$address(), fonts);
            setQuality(context);
            return context;
        } finally {
            call(PangoCairo.g_object_unref$address(), fonts);
        }
    }

    /** As GTK 4 has it: grey edges, since the order of the screen's subpixels is unknown, and hints for heights only. */
    private static void setQuality(long context) {
        long options = call(PangoCairo.cairo_font_options_create$address(), 0);
        call(PangoCairo.cairo_font_options_set_antialias$address(), options, PangoCairo.CAIRO_ANTIALIAS_GRAY());
        call(PangoCairo.cairo_font_options_set_hint_style$address(), options, PangoCairo.CAIRO_HINT_STYLE_SLIGHT());
        call(PangoCairo.cairo_font_options_set_hint_metrics$address(), options, PangoCairo.CAIRO_HINT_METRICS_ON());
        call(PangoCairo.pango_cairo_context_set_font_options$address(), context, options);
        call(PangoCairo.cairo_font_options_destroy$address(), options);
        call(PangoCairo.pango_context_set_round_glyph_positions$address(), context, 0);
    }

    private static void setFont(long layout, long name) {
        long font = call(PangoCairo.pango_font_description_from_string$address(), name);
        int unit = PangoCairo.PANGO_SCALE();
        int size = (int) call(PangoCairo.pango_font_description_get_size$address(), font);
        if ((int) call(PangoCairo.pango_font_description_get_size_is_absolute$address(), font) != 0) {
            // A size in pixels would ignore the scale.
            size = size / 4 * 3;
        }
        size = size <= 0 ? USUAL_POINTS * unit : Math.clamp(size, LEAST_POINTS * unit, MOST_POINTS * unit);
        call(PangoCairo.pango_font_description_set_size$address(), font, size);
        call(PangoCairo.pango_font_description_set_weight$address(), font, PangoCairo.PANGO_WEIGHT_BOLD());
        call(PangoCairo.pango_font_description_unset_fields$address(), font, PangoCairo.PANGO_FONT_MASK_GRAVITY());
        call(PangoCairo.pango_layout_set_font_description$address(), layout, font);
        call(PangoCairo.pango_font_description_free$address(), font);
    }

    private static void setColor(long layout, int rgb) {
        long list = call(PangoCairo.pango_attr_list_new$address(), 0);
        long color = call(PangoCairo.pango_attr_foreground_new$address(), wide(rgb >> 16), wide(rgb >> 8), wide(rgb));
        call(PangoCairo.pango_attr_list_insert$address(), list, color);
        call(PangoCairo.pango_layout_set_attributes$address(), layout, list);
        call(PangoCairo.pango_attr_list_unref$address(), list);
    }

    private static int wide(int channel) {
        return (channel & 0xff) * 0x101;
    }

    /** cairo never returns null: an object that it could not make ignores every call. */
    private static int[] show(Arena arena, long layout, int width, int height) {
        MemorySegment pixels = arena.allocate(JAVA_INT, (long) width * height);
        long surface = call(
                PangoCairo.cairo_image_surface_create_for_data$address(),
                pixels.address(),
                PangoCairo.CAIRO_FORMAT_ARGB32(),
                width,
                height,
                (long) width * Integer.BYTES,
                0);
        long cairo = call(PangoCairo.cairo_create$address(), surface);
        call(PangoCairo.pango_cairo_show_layout$address(), cairo, layout);
        call(PangoCairo.cairo_destroy$address(), cairo);
        call(PangoCairo.cairo_surface_finish$address(), surface);
        call(PangoCairo.cairo_surface_destroy$address(), surface);
        return pixels.toArray(JAVA_INT);
    }
}
