package dev.waylark.internal.sys;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/** Reads and writes by address, through one segment over all memory, so that no access allocates. */
@SuppressWarnings("restricted")
public final class Memory {
    /** The size of a pointer, and of a {@code wl_argument}. */
    public static final int WORD = 8;

    private static final MemorySegment ALL = MemorySegment.NULL.reinterpret(Long.MAX_VALUE);
    private static final MemorySegment STRLEN = WordCall.function(LibC.strlen$address());

    private Memory() {}

    public static long getLong(long address) {
        return ALL.get(JAVA_LONG_UNALIGNED, address);
    }

    public static void putLong(long address, long value) {
        ALL.set(JAVA_LONG_UNALIGNED, address, value);
    }

    public static int getInt(long address) {
        return ALL.get(JAVA_INT_UNALIGNED, address);
    }

    public static void putInt(long address, int value) {
        ALL.set(JAVA_INT_UNALIGNED, address, value);
    }

    public static byte[] getBytes(long address, int length) {
        byte[] bytes = new byte[length];
        MemorySegment.copy(ALL, JAVA_BYTE, address, bytes, 0, length);
        return bytes;
    }

    public static void putBytes(long address, byte[] bytes) {
        MemorySegment.copy(bytes, 0, ALL, JAVA_BYTE, address, bytes.length);
    }

    public static void getInts(long address, int[] into, int count) {
        MemorySegment.copy(ALL, JAVA_INT_UNALIGNED, address, into, 0, count);
    }

    public static void putInts(long address, int[] from, int count) {
        MemorySegment.copy(from, 0, ALL, JAVA_INT_UNALIGNED, address, count);
    }

    /** The two ranges may overlap. */
    public static void move(long from, long to, int length) {
        MemorySegment.copy(ALL, from, ALL, to, length);
    }

    /** Decodes a C string. Invalid UTF-8 becomes replacement characters. */
    public static String getString(long address) {
        return new String(getBytes(address, (int) WordCall.call(STRLEN, address)), UTF_8);
    }

    /** Writes encoded text and a NUL after it. */
    public static void putString(long address, byte[] text) {
        putBytes(address, Arrays.copyOf(text, text.length + 1));
    }

    /** Allocates zeroed, word-aligned memory that lives as long as the arena. */
    public static long allocate(Arena arena, long size) {
        return arena.allocate(size, WORD).address();
    }

    public static long allocateString(Arena arena, String text) {
        byte[] bytes = text.getBytes(UTF_8);
        long address = allocate(arena, bytes.length + 1L);
        putString(address, bytes);
        return address;
    }
}
