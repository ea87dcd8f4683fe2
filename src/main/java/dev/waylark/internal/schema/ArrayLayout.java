package dev.waylark.internal.schema;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.spi.EnumValue;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * How the elements of an array lie in its bytes. An array runs from a buffer's start to its limit, so that a record
 * still prints in full after its handler has read through the buffer.
 */
public enum ArrayLayout {
    BYTES(1),
    UINT8(1),
    UINT16(2),
    INT32(4),
    UINT32(4),
    INT64(8),
    UINT64(8),
    STRING(0);

    private final int width;

    ArrayLayout(int width) {
        this.width = width;
    }

    /** Returns the whole elements, each passed through {@code entries} if they are an enum's. */
    public List<Object> read(ByteBuffer array, @Nullable IntFunction<?> entries) {
        return Collections.unmodifiableList(take(fromStart(array), entries));
    }

    public String format(ByteBuffer array, @Nullable IntFunction<?> entries) {
        ByteBuffer bytes = fromStart(array);
        if (this == BYTES) {
            return hex(bytes);
        }
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (Object element : take(bytes, entries)) {
            text.add(entries == null ? spell(element) : element.toString());
        }
        return bytes.hasRemaining() ? text + " + " + hex(bytes) : text.toString();
    }

    public ByteBuffer write(List<?> elements) {
        Object[] all = elements.toArray();
        StringBuilder strings = new StringBuilder();
        ByteBuffer bytes = ByteBuffer.allocate(all.length * width).order(ByteOrder.nativeOrder());
        for (Object element : all) {
            Objects.requireNonNull(element, "The list has a null element. Remove it.");
            if (element instanceof String text) {
                if (text.indexOf('\0') >= 0) {
                    throw new IllegalArgumentException("A string of the list has a NUL. Remove it.");
                }
                strings.append(text).append('\0');
            } else {
                put(bytes, element instanceof EnumValue entry ? entry.value() : ((Number) element).longValue());
            }
        }
        return this == STRING ? ByteBuffer.wrap(strings.toString().getBytes(UTF_8)) : bytes.flip();
    }

    /** Puts a string in quotes, and keeps it on one line. */
    public static String quote(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private static ByteBuffer fromStart(ByteBuffer array) {
        return array.slice(0, array.limit()).order(ByteOrder.nativeOrder());
    }

    /** Leaves the buffer at the first byte that belongs to no whole element. */
    private List<Object> take(ByteBuffer bytes, @Nullable IntFunction<?> entries) {
        List<Object> elements = new ArrayList<>();
        if (this == STRING) {
            for (int end = 0; end < bytes.limit(); end++) {
                if (bytes.get(end) == 0) {
                    byte[] text = new byte[end - bytes.position()];
                    bytes.get(text).get();
                    elements.add(new String(text, UTF_8));
                }
            }
            return elements;
        }
        while (bytes.remaining() >= width) {
            if (width == Long.BYTES) {
                elements.add(bytes.getLong());
            } else {
                int number = takeInt(bytes);
                elements.add(entries == null ? number : entries.apply(number));
            }
        }
        return elements;
    }

    private int takeInt(ByteBuffer bytes) {
        return switch (width) {
            case Byte.BYTES -> Byte.toUnsignedInt(bytes.get());
            case Short.BYTES -> Short.toUnsignedInt(bytes.getShort());
            default -> bytes.getInt();
        };
    }

    private void put(ByteBuffer bytes, long number) {
        if (width < Integer.BYTES && number >>> (8 * width) != 0) {
            throw new IllegalArgumentException(
                    "The list has " + number + ". Pass numbers from 0 to " + ((1 << (8 * width)) - 1) + ".");
        }
        switch (width) {
            case Byte.BYTES -> bytes.put((byte) number);
            case Short.BYTES -> bytes.putShort((short) number);
            case Integer.BYTES -> bytes.putInt((int) number);
            default -> bytes.putLong(number);
        }
    }

    private String spell(Object element) {
        return switch (this) {
            case UINT32 -> Integer.toUnsignedString((Integer) element);
            case UINT64 -> Long.toUnsignedString((Long) element);
            case STRING -> quote((String) element);
            default -> element.toString();
        };
    }

    private static String hex(ByteBuffer bytes) {
        byte[] rest = new byte[bytes.remaining()];
        bytes.get(rest);
        return "bytes[" + HexFormat.ofDelimiter(" ").formatHex(rest) + "]";
    }
}
