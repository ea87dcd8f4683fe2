package dev.waylark.toolkit;

/** A pointer's buttons, by Linux's {@code BTN_} codes. A device can report others. */
public final class Buttons {
    /** The primary button. */
    public static final int LEFT = 0x110;

    /** The secondary button. */
    public static final int RIGHT = 0x111;

    /** The middle button, often the wheel. */
    public static final int MIDDLE = 0x112;

    /** The rear thumb button, which browsers take for "back". */
    public static final int SIDE = 0x113;

    /** The front thumb button, which browsers take for "forward". */
    public static final int EXTRA = 0x114;

    /** A sixth button. */
    public static final int FORWARD = 0x115;

    /** A seventh button. */
    public static final int BACK = 0x116;

    /** An eighth button. */
    public static final int TASK = 0x117;

    private Buttons() {}

    /**
     * Names a button.
     *
     * @param button any code
     * @return the name of its constant, or else the code after a {@code #}
     */
    public static String name(int button) {
        return ConstantNames.of(Buttons.class, button);
    }
}
