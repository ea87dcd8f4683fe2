package dev.waylark.toolkit.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.toolkit.Keysyms;
import dev.waylark.toolkit.Modifiers;
import dev.waylark.toolkit.internal.input.InputClock;
import dev.waylark.toolkit.internal.text.Version1;
import java.nio.ByteBuffer;
import java.util.List;

/** Reads the keys of text-input v1, whose modifier bits mean what the input method has named them. */
final class KeysymReader {
    private final InputClock clock = new InputClock();
    private List<String> names = List.of();

    private record Key(int keysym, boolean isPressed, int modifiers, long timeNanos) implements KeysymEvent {
        @Override
        public String toString() {
            return "KeysymEvent[" + Keysyms.name(keysym) + (isPressed ? " down, " : " up, ") + Modifiers.name(modifiers)
                    + "]";
        }
    }

    void setModifierNames(ByteBuffer map) {
        names = List.of(UTF_8.decode(map).toString().split("\0"));
    }

    KeysymEvent read(int time, int keysym, int state, int mask) {
        int modifiers = 0;
        for (int i = 0; i < Math.min(names.size(), Integer.SIZE); i++) {
            modifiers |= (mask & (1 << i)) == 0 ? 0 : modifier(names.get(i));
        }
        clock.setMillis(time);
        return new Key(keysym, state != WlKeyboard.KeyState.RELEASED_VALUE, modifiers, clock.nanos());
    }

    private static int modifier(String xkbName) {
        int bit = Version1.MODIFIER_NAMES.indexOf(xkbName);
        return bit < 0 ? 0 : 1 << bit;
    }
}
