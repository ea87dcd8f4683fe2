package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandException;
import dev.waylark.internal.xkb.XkbKeysyms;

/**
 * Keysyms are XKB's numbers for what keys mean. That of a Latin-1 character is its code point, so {@code 'z'} is the
 * keysym of whichever key types z. The constants are for the common keys that type no character, and {@link #of} finds
 * any other. The methods are safe from any thread, and throw {@link WaylandException} if xkbcommon is not installed.
 */
public final class Keysyms {
    /** XKB's {@code Return}. */
    public static final int ENTER = 0xff0d;

    /** XKB's {@code KP_Enter}. */
    public static final int KEYPAD_ENTER = 0xff8d;

    /** XKB's {@code Escape}. */
    public static final int ESCAPE = 0xff1b;

    /** XKB's {@code Tab}. */
    public static final int TAB = 0xff09;

    /** XKB's {@code ISO_Left_Tab}, which Tab gives with Shift. */
    public static final int BACK_TAB = 0xfe20;

    /** XKB's {@code BackSpace}. */
    public static final int BACKSPACE = 0xff08;

    /** XKB's {@code Delete}. */
    public static final int DELETE = 0xffff;

    /** XKB's {@code Insert}. */
    public static final int INSERT = 0xff63;

    /** XKB's {@code Home}. */
    public static final int HOME = 0xff50;

    /** XKB's {@code End}. */
    public static final int END = 0xff57;

    /** XKB's {@code Page_Up}. */
    public static final int PAGE_UP = 0xff55;

    /** XKB's {@code Page_Down}. */
    public static final int PAGE_DOWN = 0xff56;

    /** XKB's {@code Left}. */
    public static final int LEFT = 0xff51;

    /** XKB's {@code Right}. */
    public static final int RIGHT = 0xff53;

    /** XKB's {@code Up}. */
    public static final int UP = 0xff52;

    /** XKB's {@code Down}. */
    public static final int DOWN = 0xff54;

    /** XKB's {@code Menu}. */
    public static final int MENU = 0xff67;

    /** XKB's {@code F1}. */
    public static final int F1 = 0xffbe;

    /** XKB's {@code F2}. */
    public static final int F2 = 0xffbf;

    /** XKB's {@code F3}. */
    public static final int F3 = 0xffc0;

    /** XKB's {@code F4}. */
    public static final int F4 = 0xffc1;

    /** XKB's {@code F5}. */
    public static final int F5 = 0xffc2;

    /** XKB's {@code F6}. */
    public static final int F6 = 0xffc3;

    /** XKB's {@code F7}. */
    public static final int F7 = 0xffc4;

    /** XKB's {@code F8}. */
    public static final int F8 = 0xffc5;

    /** XKB's {@code F9}. */
    public static final int F9 = 0xffc6;

    /** XKB's {@code F10}. */
    public static final int F10 = 0xffc7;

    /** XKB's {@code F11}. */
    public static final int F11 = 0xffc8;

    /** XKB's {@code F12}. */
    public static final int F12 = 0xffc9;

    private Keysyms() {}

    /**
     * Names a keysym.
     *
     * @param keysym any keysym
     * @return XKB's name, such as {@code Return} or {@code dead_acute}
     */
    public static String name(int keysym) {
        return XkbKeysyms.name(keysym);
    }

    /**
     * Finds a keysym.
     *
     * @param name XKB's name, in which case matters
     * @return the keysym
     * @throws IllegalArgumentException if there is none of that name
     */
    public static int of(String name) {
        int keysym = XkbKeysyms.named(requireNonNull(name, "name"));
        if (keysym == 0) {
            throw new IllegalArgumentException(
                    "There is no keysym \"" + name + "\". Names are XKB's, such as Return, F1 or adiaeresis.");
        }
        return keysym;
    }

    /**
     * Gives a keysym's character.
     *
     * @param keysym any keysym
     * @return the Unicode code point, or 0 if it has none
     */
    public static int codePoint(int keysym) {
        return XkbKeysyms.codePoint(keysym);
    }
}
