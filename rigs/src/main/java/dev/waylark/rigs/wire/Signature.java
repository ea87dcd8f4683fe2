package dev.waylark.rigs.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.testing.internal.wire.Message;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The shape of a request or event, and its conversion to bytes. At this level objects are their ids.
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

    /** {@return the parameters as the XML has them, where a {@code new_id} of no fixed interface is one} */
    public List<Parameter> declared() {
        var declared = new ArrayList<Parameter>();
        for (Parameter parameter : parameters) {
            if (parameter.kind() == Kind.NEW_ID && parameter.interfaceName() == null) {
                declared.subList(declared.size() - 2, declared.size()).clear();
            }
            declared.add(parameter);
        }
        return declared;
    }

    /** {@return the whole message} The numbers of its descriptors are added to {@code fds}. */
    public byte[] encode(int objectId, @Nullable Object[] values, List<Integer> fds) {
        if (values.length != parameters.size()) {
            throw new IllegalArgumentException(name + " takes " + parameterNames());
        }
        List<Object> wire = new ArrayList<>();
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            Object value = values[i];
            switch (parameter.kind()) {
                case INT, NEW_ID -> wire.add(word(parameter, value));
                case OBJECT -> wire.add(value == null ? 0 : word(parameter, value));
                case FIXED -> wire.add(number(parameter, value).doubleValue());
                case STRING, ARRAY -> wire.add(value == null ? new byte[0] : blob(parameter, value));
                case FD -> fds.add(value instanceof Descriptor fd ? fd.number() : word(parameter, value));
            }
        }
        return Message.of(objectId, opcode, wire);
    }

    private byte[] blob(Parameter parameter, Object value) {
        boolean string = parameter.kind() == Kind.STRING;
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
}
