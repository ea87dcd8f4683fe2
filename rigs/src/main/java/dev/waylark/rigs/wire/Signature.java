package dev.waylark.rigs.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a request or event, and its conversion to and from bytes. At this level objects are their ids.
 *
 * @param name the name with its interface, such as {@code wl_surface.attach}
 * @param opcode the message's number
 * @param since the first version that has it
 * @param destructor whether it ends its object
 * @param parameters one for each value on the wire, so three for a {@code new_id} of no fixed interface
 */
public record Signature(String name, int opcode, int since, boolean destructor, List<Parameter> parameters) {
    /** How a value travels. */
    public enum Kind {
        INT,
        FIXED,
        STRING,
        OBJECT,
        NEW_ID,
        ARRAY,
        FD
    }

    /** One value of a message. */
    public record Parameter(
            String name,
            Kind kind,
            boolean nullable,
            @Nullable String interfaceName) {}

    /** {@return the position of the named parameter} */
    public int indexOf(String parameter) {
        for (int i = 0; i < parameters.size(); i++) {
            if (parameters.get(i).name().equals(parameter)) {
                return i;
            }
        }
        throw new IllegalArgumentException(name + " has no argument " + parameter + ", only " + parameterNames());
    }

    /** {@return the names of the parameters, in order} */
    public List<String> parameterNames() {
        return parameters.stream().map(Parameter::name).toList();
    }

    /** {@return the whole message} The numbers of its descriptors are added to {@code fds}. */
    public byte[] encode(int objectId, @Nullable Object[] values, List<Integer> fds) {
        if (values.length != parameters.size()) {
            throw new IllegalArgumentException(name + " takes " + parameterNames());
        }
        byte[][] blobs = new byte[values.length][];
        int size = 0;
        for (int i = 0; i < values.length; i++) {
            blobs[i] = blob(parameters.get(i), values[i]);
            size += 4 + padded(blobs[i].length);
        }
        var body = ByteBuffer.allocate(size).order(ByteOrder.nativeOrder());
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            Object value = values[i];
            switch (parameter.kind()) {
                case INT, NEW_ID -> body.putInt(word(parameter, value));
                case OBJECT -> body.putInt(value == null ? 0 : word(parameter, value));
                case FIXED ->
                    body.putInt((int) Math.round(number(parameter, value).doubleValue() * 256));
                case STRING, ARRAY ->
                    body.putInt(blobs[i].length).put(Arrays.copyOf(blobs[i], padded(blobs[i].length)));
                case FD -> fds.add(value instanceof Descriptor fd ? fd.number() : word(parameter, value));
            }
        }
        return Frame.bytes(objectId, opcode, Arrays.copyOf(body.array(), body.position()));
    }

    /** {@return the values: Integer, Double, String, byte[], Descriptor, or null for a null string or object} */
    public @Nullable Object[] decode(Frame frame, Queue<Descriptor> fds) {
        ByteBuffer body = frame.body();
        @Nullable Object[] values = new Object[parameters.size()];
        int fdCount = 0;
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            if (parameter.kind() == Kind.FD) {
                fdCount++;
            } else if ((values[i] = read(parameter, body)) == null && !parameter.nullable()) {
                throw malformed(parameter, "is null");
            }
        }
        if (body.hasRemaining()) {
            throw new MalformedMessage(name + " has " + body.remaining() + " bytes too many");
        }
        if (fdCount > fds.size()) {
            throw new MalformedMessage(name + " came without its file descriptor");
        }
        for (int i = 0; i < values.length; i++) {
            if (parameters.get(i).kind() == Kind.FD) {
                values[i] = fds.remove();
            }
        }
        return values;
    }

    private @Nullable Object read(Parameter parameter, ByteBuffer body) {
        if (body.remaining() < 4) {
            throw malformed(parameter, "is missing");
        }
        int word = body.getInt();
        return switch (parameter.kind()) {
            case FIXED -> word / 256.0;
            case OBJECT, NEW_ID -> word == 0 ? null : word;
            case STRING -> word == 0 ? null : text(parameter, readBlob(parameter, word, body));
            case ARRAY -> readBlob(parameter, word, body);
            case INT, FD -> word;
        };
    }

    private byte[] readBlob(Parameter parameter, int length, ByteBuffer body) {
        if (length < 0 || length > body.remaining()) {
            throw malformed(parameter, "is longer than the message");
        }
        byte[] bytes = new byte[length];
        body.get(bytes).position(padded(body.position()));
        return bytes;
    }

    private String text(Parameter parameter, byte[] bytes) {
        String text = new String(bytes, UTF_8);
        if (text.indexOf('\0') != text.length() - 1) {
            throw malformed(parameter, "does not end at its first NUL");
        }
        return text.substring(0, text.length() - 1);
    }

    private byte[] blob(Parameter parameter, @Nullable Object value) {
        boolean string = parameter.kind() == Kind.STRING;
        if (value == null || !(string || parameter.kind() == Kind.ARRAY)) {
            return new byte[0];
        }
        byte[] bytes = switch (value) {
            case byte[] raw -> raw;
            case String text when string -> text.getBytes(UTF_8);
            case int[] words
            when !string -> {
                var buffer = ByteBuffer.allocate(4 * words.length).order(ByteOrder.nativeOrder());
                buffer.asIntBuffer().put(words);
                yield buffer.array();
            }
            case ByteBuffer buffer -> {
                byte[] copy = new byte[buffer.remaining()];
                buffer.duplicate().get(copy);
                yield copy;
            }
            default -> throw unfit(parameter, value);
        };
        return string ? Arrays.copyOf(bytes, bytes.length + 1) : bytes;
    }

    private int word(Parameter parameter, @Nullable Object value) {
        if (value instanceof Double || value instanceof Float) {
            throw unfit(parameter, value);
        }
        return number(parameter, value).intValue();
    }

    private Number number(Parameter parameter, @Nullable Object value) {
        if (value instanceof Number number) {
            return number;
        }
        throw unfit(parameter, value);
    }

    private IllegalArgumentException unfit(Parameter parameter, @Nullable Object value) {
        return new IllegalArgumentException(
                name + ": " + value + " does not fit " + parameter.name() + ", which is " + parameter.kind());
    }

    private MalformedMessage malformed(Parameter parameter, String problem) {
        return new MalformedMessage(name + ": " + parameter.name() + " " + problem);
    }

    private static int padded(int length) {
        return (length + 3) & ~3;
    }
}
