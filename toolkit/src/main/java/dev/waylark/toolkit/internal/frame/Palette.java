package dev.waylark.toolkit.internal.frame;

/** The colours of a bar, as 0xRRGGBB, to match GNOME's. An inactive window has a duller bar and half the ink. */
enum Palette {
    LIGHT(0xffffff, 0xfafafb, 0x000006, 0.8, 0x333338, 0.125),
    DARK(0x2e2e32, 0x222226, 0xffffff, 1, 0xffffff, 0.5);

    /** The line under the bar. */
    static final int SHADE = 0x000006;

    final int activeBar;
    final int inactiveBar;

    /** The buttons and their icons are this colour, at fractions of {@link #inkStrength}. */
    final int ink;

    final double inkStrength;

    /** What the ink comes to on the bar. The title is drawn opaque, so that emoji keep their colours. */
    final int title;

    final double shadeStrength;

    Palette(int activeBar, int inactiveBar, int ink, double inkStrength, int title, double shadeStrength) {
        this.activeBar = activeBar;
        this.inactiveBar = inactiveBar;
        this.ink = ink;
        this.inkStrength = inkStrength;
        this.title = title;
        this.shadeStrength = shadeStrength;
    }
}
