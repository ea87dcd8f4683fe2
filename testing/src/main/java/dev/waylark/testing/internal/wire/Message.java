package dev.waylark.testing.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.server.internal.wire.Words;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;

/** Writes the bytes of a message. It knows no schema, so it also writes what no protocol allows. */
public final class Message {
    private Message() {}

    /** Each value is an Integer or a Long, a Double for a fixed number, a String, or the bytes of an array. */
    public static byte[] of(int objectId, int opcode, List<?> values) {
        var body = new ByteArrayOutputStream();
        for (Object value : values) {
            switch (value) {
                case Double fixed -> word(body, (int) Math.round(fixed * 256));
                case Number number -> word(body, number.intValue());
                case String text -> blob(body, (text + '\0').getBytes(UTF_8));
                case byte[] array -> blob(body, array);
                default -> throw new IllegalArgumentException("the wire has no place for " + value);
            }
        }
        return around(objectId, opcode, body.toByteArray());
    }

    /** Puts a header that is true to the body before it, whatever the body holds. */
    public static byte[] around(int objectId, int opcode, byte[] body) {
        byte[] message = new byte[Words.HEADER + body.length];
        if (message.length > 0xffff) {
            throw new IllegalArgumentException("a header cannot express " + message.length + " bytes");
        }
        Words.putHeader(message, objectId, opcode, message.length);
        System.arraycopy(body, 0, message, Words.HEADER, body.length);
        return message;
    }

    private static void word(ByteArrayOutputStream body, int value) {
        byte[] bytes = new byte[Integer.BYTES];
        Words.put(bytes, 0, value);
        body.writeBytes(bytes);
    }

    private static void blob(ByteArrayOutputStream body, byte[] bytes) {
        word(body, bytes.length);
        body.writeBytes(Arrays.copyOf(bytes, Words.padded(bytes.length)));
    }
}
