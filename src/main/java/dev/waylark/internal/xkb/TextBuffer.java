package dev.waylark.internal.xkb;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Where xkbcommon writes UTF-8. It remembers the strings it has made, so a key allocates only when first typed. */
final class TextBuffer {
    /** The longest result of a compose sequence, with its NUL. */
    static final int CAPACITY = 256;

    private static final int SLOTS = 1024;

    private final MemorySegment memory = Arena.ofAuto().allocate(CAPACITY);
    private final byte[] bytes = new byte[CAPACITY];
    private final byte[] @Nullable [] keys = new byte[SLOTS][];
    private final String[] strings = new String[SLOTS];
    private int count;

    long address() {
        return memory.address();
    }

    /** The text just written, given what the function returned: the length that it needed. */
    String read(int length) {
        if (length <= 0 || length >= CAPACITY) {
            return "";
        }
        int hash = 0;
        for (int i = 0; i < length; i++) {
            bytes[i] = memory.get(JAVA_BYTE, i);
            hash = 31 * hash + bytes[i];
        }
        if (count > SLOTS / 2) {
            Arrays.fill(keys, null);
            count = 0;
        }
        int slot = hash & (SLOTS - 1);
        for (byte[] key = keys[slot]; key != null; key = keys[slot]) {
            if (Arrays.equals(key, 0, key.length, bytes, 0, length)) {
                return strings[slot];
            }
            slot = (slot + 1) & (SLOTS - 1);
        }
        count++;
        keys[slot] = Arrays.copyOf(bytes, length);
        strings[slot] = new String(bytes, 0, length, UTF_8);
        return strings[slot];
    }
}
