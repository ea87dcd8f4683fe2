package dev.waylark.toolkit.internal.frame;

import dev.waylark.toolkit.internal.draw.Extent;

/**
 * All that decides a frame's pixels, apart from its title and what the pointer does.
 *
 * @param scale in 120ths
 */
record Look(Layout layout, int scale, Palette palette, boolean active) {
    boolean isSameAs(Look other) {
        return layout.isSameAs(other.layout)
                && scale == other.scale
                && palette == other.palette
                && active == other.active;
    }

    int pixels(int logical) {
        return Box.toPixels(logical, scale);
    }

    /** The width of a thin line, which is never a fraction of a pixel. */
    int hairline() {
        return Math.max(1, scale / Extent.UNIT);
    }

    double factor() {
        return (double) scale / Extent.UNIT;
    }

    /** In pixels. Only the top corners are round, since the bottom ones are the program's. */
    double cornerRadius() {
        return layout.form == Form.FLOATING ? Math.min(15, layout.width / 2) * factor() : 0;
    }
}
