package dev.waylark.rigs.wire;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** One message before decoding: its object, its opcode and the bytes of its arguments. */
public final class Frame {
    static final int HEADER = 8;

    private final int objectId;
    private final int opcode;
    private final ByteBuffer body;

    Frame(int objectId, int opcode, ByteBuffer body) {
        this.objectId = objectId;
        this.opcode = opcode;
        this.body = body.order(ByteOrder.nativeOrder());
    }

    /** {@return the bytes of a message whose header is true to the given body, whatever that holds} */
    public static byte[] bytes(int objectId, int opcode, byte[] body) {
        int size = HEADER + body.length;
        if (size > 0xffff) {
            throw new IllegalArgumentException("a header cannot express " + size + " bytes");
        }
        return ByteBuffer.allocate(size)
                .order(ByteOrder.nativeOrder())
                .putInt(objectId)
                .putInt(size << 16 | opcode)
                .put(body)
                .array();
    }

    /** {@return the id of the object that the message belongs to} */
    public int objectId() {
        return objectId;
    }

    /** {@return the message's number in its interface} */
    public int opcode() {
        return opcode;
    }

    ByteBuffer body() {
        return body;
    }
}
