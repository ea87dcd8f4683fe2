package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.input.CodeSet;

/** Adds up the events between two polls. */
final class InputTally {
    /** A program that never polls must not gather text for ever. */
    private static final int MOST_TEXT = 65_536;

    final CodeSet keysPressed = new CodeSet();
    final CodeSet keysReleased = new CodeSet();
    final CodeSet buttonsPressed = new CodeSet();
    final CodeSet buttonsReleased = new CodeSet();
    final StringBuilder text = new StringBuilder(64);
    double deltaX;
    double deltaY;
    double rawDeltaX;
    double rawDeltaY;
    double scrollX;
    double scrollY;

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
