package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.internal.cursor.CursorSpec;

/**
 * What a pointer looks like. It is immutable, holds nothing native, and can be shared between toolkits and threads.
 *
 * <p>The constants are CSS's shapes. The compositor draws them where it has the cursor shape protocol. Otherwise they
 * come from the theme in the desktop's settings, at the surface's scale and animated. {@code XCURSOR_THEME} and
 * {@code XCURSOR_SIZE} override those settings.
 *
 * @see Input#setCursor
 */
public final class Cursor {
    /** No cursor at all. */
    public static final Cursor HIDDEN = new Cursor(0, "hidden", "");

    /** The usual arrow. */
    public static final Cursor DEFAULT = new Cursor(1, "default", "left_ptr");

    /** A context menu is available. */
    public static final Cursor CONTEXT_MENU = new Cursor(2, "context-menu", "left_ptr");

    /** Help is available. */
    public static final Cursor HELP = new Cursor(3, "help", "question_arrow");

    /** A link, usually a hand. */
    public static final Cursor POINTER = new Cursor(4, "pointer", "hand2");

    /** Busy, but still usable. */
    public static final Cursor PROGRESS = new Cursor(5, "progress", "left_ptr_watch");

    /** Busy. */
    public static final Cursor WAIT = new Cursor(6, "wait", "watch");

    /** A cell can be selected. */
    public static final Cursor CELL = new Cursor(7, "cell", "plus");

    /** A crosshair. */
    public static final Cursor CROSSHAIR = new Cursor(8, "crosshair", "cross");

    /** Text can be selected. */
    public static final Cursor TEXT = new Cursor(9, "text", "xterm");

    /** Vertical text can be selected. */
    public static final Cursor VERTICAL_TEXT = new Cursor(10, "vertical-text", "xterm");

    /** A link would be made. */
    public static final Cursor ALIAS = new Cursor(11, "alias", "dnd-link");

    /** A copy would be made. */
    public static final Cursor COPY = new Cursor(12, "copy", "dnd-copy");

    /** Something would be moved. */
    public static final Cursor MOVE = new Cursor(13, "move", "dnd-move");

    /** No drop is possible here. */
    public static final Cursor NO_DROP = new Cursor(14, "no-drop", "dnd-none");

    /** Not allowed. */
    public static final Cursor NOT_ALLOWED = new Cursor(15, "not-allowed", "crossed_circle");

    /** Something can be grabbed. */
    public static final Cursor GRAB = new Cursor(16, "grab", "hand1");

    /** Something is grabbed. */
    public static final Cursor GRABBING = new Cursor(17, "grabbing", "fleur");

    /** The right edge can be moved. */
    public static final Cursor E_RESIZE = new Cursor(18, "e-resize", "right_side");

    /** The top edge can be moved. */
    public static final Cursor N_RESIZE = new Cursor(19, "n-resize", "top_side");

    /** The top right corner can be moved. */
    public static final Cursor NE_RESIZE = new Cursor(20, "ne-resize", "top_right_corner");

    /** The top left corner can be moved. */
    public static final Cursor NW_RESIZE = new Cursor(21, "nw-resize", "top_left_corner");

    /** The bottom edge can be moved. */
    public static final Cursor S_RESIZE = new Cursor(22, "s-resize", "bottom_side");

    /** The bottom right corner can be moved. */
    public static final Cursor SE_RESIZE = new Cursor(23, "se-resize", "bottom_right_corner");

    /** The bottom left corner can be moved. */
    public static final Cursor SW_RESIZE = new Cursor(24, "sw-resize", "bottom_left_corner");

    /** The left edge can be moved. */
    public static final Cursor W_RESIZE = new Cursor(25, "w-resize", "left_side");

    /** Resizing to the left or right. */
    public static final Cursor EW_RESIZE = new Cursor(26, "ew-resize", "sb_h_double_arrow");

    /** Resizing up or down. */
    public static final Cursor NS_RESIZE = new Cursor(27, "ns-resize", "sb_v_double_arrow");

    /** Resizing along the rising diagonal. */
    public static final Cursor NESW_RESIZE = new Cursor(28, "nesw-resize", "fd_double_arrow");

    /** Resizing along the falling diagonal. */
    public static final Cursor NWSE_RESIZE = new Cursor(29, "nwse-resize", "bd_double_arrow");

    /** A column can be resized. */
    public static final Cursor COL_RESIZE = new Cursor(30, "col-resize", "sb_h_double_arrow");

    /** A row can be resized. */
    public static final Cursor ROW_RESIZE = new Cursor(31, "row-resize", "sb_v_double_arrow");

    /** Scrolling in any direction. */
    public static final Cursor ALL_SCROLL = new Cursor(32, "all-scroll", "fleur");

    /** Zooming in. */
    public static final Cursor ZOOM_IN = new Cursor(33, "zoom-in", "left_ptr");

    /** Zooming out. */
    public static final Cursor ZOOM_OUT = new Cursor(34, "zoom-out", "left_ptr");

    /** A drop would ask what to do. */
    public static final Cursor DND_ASK = new Cursor(35, "dnd-ask", "copy");

    /** Moving or resizing in any direction. */
    public static final Cursor ALL_RESIZE = new Cursor(36, "all-resize", "fleur");

    private static final int LARGEST = 4096;

    final CursorSpec spec;

    private Cursor(int shape, String name, String olderName) {
        this(new CursorSpec(shape, name, olderName, null));
    }

    private Cursor(CursorSpec spec) {
        this.spec = spec;
    }

    /**
     * Makes a cursor that always comes from the user's theme.
     *
     * @param name its file in the theme, such as {@code pencil}; a theme without it shows its arrow
     * @return the cursor
     */
    public static Cursor themed(String name) {
        return new Cursor(0, requireNonNull(name, "name"), name);
    }

    /**
     * Makes a cursor from pixels, each of which is one logical unit.
     *
     * @param width in pixels, up to 4096
     * @param height in pixels, up to 4096
     * @param argb row by row and not premultiplied, as {@code BufferedImage.getRGB} gives them; copied
     * @param hotspotX the pixel that points, from the left
     * @param hotspotY the pixel that points, from the top
     * @return the cursor
     * @throws IllegalArgumentException if the size, the array and the hotspot do not fit each other
     */
    public static Cursor image(int width, int height, int[] argb, int hotspotX, int hotspotY) {
        return image(width, height, argb, hotspotX, hotspotY, 1);
    }

    /**
     * Makes a cursor from pixels that were drawn for a scale. The size need not divide by it.
     *
     * @param width in pixels, up to 4096
     * @param height in pixels, up to 4096
     * @param argb row by row and not premultiplied; copied
     * @param hotspotX the pixel that points, from the left
     * @param hotspotY the pixel that points, from the top
     * @param scale pixels for each logical unit, up to 16
     * @return the cursor
     * @throws IllegalArgumentException if the size, the array and the hotspot do not fit each other
     */
    public static Cursor image(int width, int height, int[] argb, int hotspotX, int hotspotY, int scale) {
        if (width < 1 || height < 1 || width > LARGEST || height > LARGEST || argb.length != width * height) {
            throw new IllegalArgumentException("A cursor is from 1 to " + LARGEST + " pixels each way, with an int for"
                    + " each, but the size is " + width + "x" + height + " and there are " + argb.length);
        }
        if (hotspotX < 0 || hotspotY < 0 || hotspotX >= width || hotspotY >= height) {
            throw new IllegalArgumentException(
                    "The hotspot " + hotspotX + ", " + hotspotY + " lies outside " + width + "x" + height);
        }
        if (scale < 1 || scale > 16) {
            throw new IllegalArgumentException("A cursor's scale must be from 1 to 16, but is " + scale);
        }
        // A buffer whose size does not divide by its scale is a protocol error, so clear pixels fill it up.
        int paddedWidth = Math.ceilDiv(width, scale) * scale;
        int paddedHeight = Math.ceilDiv(height, scale) * scale;
        int[] pixels = new int[paddedWidth * paddedHeight];
        for (int i = 0; i < argb.length; i++) {
            pixels[i / width * paddedWidth + i % width] = Argb.premultiply(argb[i]);
        }
        var image = new CursorSpec.Image(paddedWidth, paddedHeight, pixels, hotspotX / scale, hotspotY / scale, scale);
        return new Cursor(new CursorSpec(0, width + "x" + height + " image", "", image));
    }

    @Override
    public String toString() {
        return "Cursor[" + spec.name() + "]";
    }
}
