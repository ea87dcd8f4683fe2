package dev.waylark.toolkit.tablet;

/** The Linux codes of the buttons on a pen's barrel. */
public final class ToolButtons {
    /** The button nearest to the tip. */
    public static final int STYLUS = 0x14b;

    /** The second button. */
    public static final int STYLUS_2 = 0x14c;

    /** The third button. */
    public static final int STYLUS_3 = 0x149;

    private ToolButtons() {}
}
