package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandException;
import dev.waylark.internal.xkb.XkbKeysyms;

/**
 * Keysyms are XKB's numbers for what keys mean. That of a Latin-1 character is its code point, so {@code 'z'} is the
 * keysym of whichever key types z. These methods are safe from any thread, and throw {@link WaylandException} if
 * xkbcommon is not installed.
 */
public final class Keysyms {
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
