package dev.waylark.toolkit.internal.input;

import dev.waylark.internal.xkb.XkbKeymap;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Keysyms;

/** What the keys of one keymap are to their user, with no modifier: in a shortcut, and on the key's cap. */
final class KeyNames {
    /** The keys that type, by their Linux codes, on a US keyboard. A space stands for a key that does not. */
    private static final String US = "  1234567890-=  qwertyuiop[]  asdfghjkl;'` \\zxcvbnm,./";

    private static final int HALF_THE_ALPHABET = 13;
    private static final int GREEK_AND_BEYOND = 0x370;

    private static final int ISO_LEVEL3_SHIFT = 0xfe03;
    private static final int DEAD_GRAVE = 0xfe50;
    private static final int PRIOR = 0xff55;
    private static final int NEXT = 0xff56;
    private static final int KP_HOME = 0xff95;
    private static final int KP_DELETE = 0xff9f;

    /** The accents of the dead keysyms, from {@code dead_grave} on. */
    private static final String ACCENTS = "`´^~¯˘˙¨˚˝ˇ¸˛";

    private final XkbKeymap keymap;
    private final boolean[] otherScript;
    private int firstLatin = -1;

    KeyNames(XkbKeymap keymap) {
        this.keymap = keymap;
        otherScript = new boolean[keymap.layoutNames().size()];
        for (int layout = otherScript.length - 1; layout >= 0; layout--) {
            otherScript[layout] = isOtherScript(layout);
            firstLatin = otherScript[layout] ? firstLatin : layout;
        }
    }

    /** A whole layout gives way, not just its letters: Hebrew has punctuation on the keys of Q and W. */
    int shortcutKeysym(int key) {
        int layout = keymap.layoutOf(key);
        char us = key >= 0 && key < US.length() ? US.charAt(key) : ' ';
        if (us == ' ' || layout < 0 || layout >= otherScript.length || !otherScript[layout]) {
            return keymap.keysymAt(key, layout, 0);
        }
        return firstLatin < 0 ? us : keymap.keysymAt(key, firstLatin, 0);
    }

    String label(int key) {
        int layout = keymap.layoutOf(key);
        int keysym = keymap.keysymAt(key, layout, 0);
        // The keypad's digits are its second level, which Num Lock chooses.
        if (keysym >= KP_HOME && keysym <= KP_DELETE && keymap.keysymAt(key, layout, 1) != 0) {
            keysym = keymap.keysymAt(key, layout, 1);
        }
        return switch (keysym) {
            case 0 -> Keys.name(key);
            case ISO_LEVEL3_SHIFT -> "AltGr";
            case PRIOR -> "Page_Up";
            case NEXT -> "Page_Down";
            default -> print(keysym);
        };
    }

    private static String print(int keysym) {
        int accent = keysym - DEAD_GRAVE;
        int character = accent >= 0 && accent < ACCENTS.length() ? ACCENTS.charAt(accent) : Keysyms.codePoint(keysym);
        return character == ' ' || Character.isISOControl(character)
                ? Keysyms.name(keysym)
                : Character.toString(Character.toUpperCase(character));
    }

    /** It counts other letters, and not missing Latin ones, since a virtual keyboard's keymap may have only a few keys. */
    private boolean isOtherScript(int layout) {
        int letters = 0;
        for (int key = 0; key < US.length(); key++) {
            if (Keysyms.codePoint(keymap.keysymAt(key, layout, 0)) >= GREEK_AND_BEYOND) {
                letters++;
            }
        }
        return letters >= HALF_THE_ALPHABET;
    }
}
