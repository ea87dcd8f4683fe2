package dev.waylark.testing.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;

/** Keymaps in XKB's text format. */
public final class Keymaps {
    private Keymaps() {}

    /** {@return a keymap for a layout such as {@code de} or {@code us(intl)}, ending in a NUL as it does on the wire} */
    public static byte[] of(String layout) {
        String text = """
                xkb_keymap {
                    xkb_keycodes { include "evdev+aliases(qwerty)" };
                    xkb_types { include "complete" };
                    xkb_compat { include "complete" };
                    xkb_symbols { include "pc+%s+inet(evdev)" };
                };
                \0""".formatted(layout);
        return text.getBytes(UTF_8);
    }
}
