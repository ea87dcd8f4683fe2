package dev.waylark.toolkit.gamepad;

import java.util.List;

/** The buttons of the W3C standard gamepad, named by where they are. */
public final class GamepadButtons {
    /** The lowest of the four on the right: A on an Xbox pad, and cross on a PlayStation's. */
    public static final int SOUTH = 0;

    /** The right one of the four. */
    public static final int EAST = 1;

    /** The left one of the four. */
    public static final int WEST = 2;

    /** The top one of the four. */
    public static final int NORTH = 3;

    /** The upper button on the left shoulder. */
    public static final int LEFT_BUMPER = 4;

    /** The upper button on the right shoulder. */
    public static final int RIGHT_BUMPER = 5;

    /** The left trigger, which is often analogue. */
    public static final int LEFT_TRIGGER = 6;

    /** The right trigger, which is often analogue. */
    public static final int RIGHT_TRIGGER = 7;

    /** The left one in the middle, also called back or share. */
    public static final int SELECT = 8;

    /** The right one in the middle. */
    public static final int START = 9;

    /** The left stick, pressed in. */
    public static final int LEFT_STICK = 10;

    /** The right stick, pressed in. */
    public static final int RIGHT_STICK = 11;

    /** Up on the direction pad. */
    public static final int DPAD_UP = 12;

    /** Down on the direction pad. */
    public static final int DPAD_DOWN = 13;

    /** Left on the direction pad. */
    public static final int DPAD_LEFT = 14;

    /** Right on the direction pad. */
    public static final int DPAD_RIGHT = 15;

    /** The one with the maker's logo. */
    public static final int HOME = 16;

    /** How many there are. */
    public static final int COUNT = 17;

    private static final List<String> NAMES =
            List.of(("SOUTH EAST WEST NORTH LEFT_BUMPER RIGHT_BUMPER LEFT_TRIGGER RIGHT_TRIGGER SELECT START LEFT_STICK"
                            + " RIGHT_STICK DPAD_UP DPAD_DOWN DPAD_LEFT DPAD_RIGHT HOME")
                    .split(" "));

    private GamepadButtons() {}

    /**
     * Names a button.
     *
     * @param button any number
     * @return the constant's name, or else the number
     */
    public static String name(int button) {
        return button >= 0 && button < COUNT ? NAMES.get(button) : Integer.toString(button);
    }
}
