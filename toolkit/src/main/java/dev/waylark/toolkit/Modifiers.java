package dev.waylark.toolkit;

import java.util.StringJoiner;

/** The bits of {@link InputEvent#modifiers()}. They mean the same under every keymap. */
public final class Modifiers {
    /** Either Shift key. */
    public static final int SHIFT = 1;

    /** Either Control key. */
    public static final int CONTROL = 1 << 1;

    /** Alt, but not AltGr. */
    public static final int ALT = 1 << 2;

    /** Either logo key. */
    public static final int SUPER = 1 << 3;

    /** The key that chooses a key's third symbol. */
    public static final int ALT_GRAPH = 1 << 4;

    /** Caps Lock is on. */
    public static final int CAPS_LOCK = 1 << 5;

    /** Num Lock is on. */
    public static final int NUM_LOCK = 1 << 6;

    private Modifiers() {}

    /**
     * Names a set of modifiers.
     *
     * @param modifiers any of these bits
     * @return text such as {@code SHIFT+CONTROL}, or {@code NONE}
     */
    public static String name(int modifiers) {
        StringJoiner names = new StringJoiner("+").setEmptyValue("NONE");
        for (int rest = modifiers; rest != 0; rest &= rest - 1) {
            names.add(ConstantNames.of(Modifiers.class, Integer.lowestOneBit(rest)));
        }
        return names.toString();
    }
}
