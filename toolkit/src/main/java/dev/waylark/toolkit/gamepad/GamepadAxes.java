package dev.waylark.toolkit.gamepad;

import java.util.List;

/** The axes of the W3C standard gamepad. Right and down are positive. Triggers are {@linkplain GamepadButtons buttons}. */
public final class GamepadAxes {
    /** The left stick, across. */
    public static final int LEFT_X = 0;

    /** The left stick, down. */
    public static final int LEFT_Y = 1;

    /** The right stick, across. */
    public static final int RIGHT_X = 2;

    /** The right stick, down. */
    public static final int RIGHT_Y = 3;

    /** How many there are. */
    public static final int COUNT = 4;

    private static final List<String> NAMES = List.of("LEFT_X", "LEFT_Y", "RIGHT_X", "RIGHT_Y");

    private GamepadAxes() {}

    /**
     * Names an axis.
     *
     * @param axis any number
     * @return the constant's name, or else the number
     */
    public static String name(int axis) {
        return axis >= 0 && axis < COUNT ? NAMES.get(axis) : Integer.toString(axis);
    }
}
