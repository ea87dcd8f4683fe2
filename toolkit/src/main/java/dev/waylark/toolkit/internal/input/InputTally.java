package dev.waylark.toolkit.internal.input;

/** Adds up the events between two polls. Only this package writes to it. */
public final class InputTally {
    /** A program that never polls must not gather text for ever. */
    private static final int MOST_TEXT = 65_536;

    public final CodeSet keysPressed = new CodeSet();
    public final CodeSet keysReleased = new CodeSet();
    public final CodeSet buttonsPressed = new CodeSet();
    public final CodeSet buttonsReleased = new CodeSet();
    public final StringBuilder text = new StringBuilder(64);
    public double deltaX;
    public double deltaY;
    public double rawDeltaX;
    public double rawDeltaY;
    public double scrollX;
    public double scrollY;

    void type(String typed) {
        if (text.length() < MOST_TEXT) {
            text.append(typed);
        }
    }

    void move(double x, double y, double rawX, double rawY) {
        deltaX += x;
        deltaY += y;
        rawDeltaX += rawX;
        rawDeltaY += rawY;
    }

    void scroll(double x, double y) {
        scrollX += x;
        scrollY += y;
    }

    void clear() {
        keysPressed.clear();
        keysReleased.clear();
        buttonsPressed.clear();
        buttonsReleased.clear();
        text.setLength(0);
        deltaX = 0;
        deltaY = 0;
        rawDeltaX = 0;
        rawDeltaY = 0;
        scrollX = 0;
        scrollY = 0;
    }
}
