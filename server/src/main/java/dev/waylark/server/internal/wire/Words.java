package dev.waylark.server.internal.wire;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The wire's 32-bit words, in an array of bytes. A message starts with its object, and then its size and opcode. */
public final class Words {
    public static final int HEADER = 8;
    public static final int MAX_MESSAGE = 4096;

    private static final VarHandle WORD = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

    private Words() {}

    public static int get(byte[] bytes, int offset) {
        return (int) WORD.get(bytes, offset);
    }

    public static void put(byte[] bytes, int offset, int word) {
        WORD.set(bytes, offset, word);
    }

    public static void putHeader(byte[] message, int objectId, int opcode, int size) {
        put(message, 0, objectId);
        put(message, Integer.BYTES, size << 16 | opcode);
    }

    public static int padded(int length) {
        return (length + 3) & ~3;
    }

    static int sizeOfMessage(byte[] bytes, int start) {
        return get(bytes, start + Integer.BYTES) >>> 16;
    }
}
