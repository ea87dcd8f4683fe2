package dev.waylark.spi;

import dev.waylark.internal.schema.ArrayLayout;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * What an {@code array} argument holds. It turns the bytes into a list or into text, and a list into bytes. Numbers are
 * in native byte order, whichever order a buffer is set to.
 *
 * {@snippet lang=text :
 * List<State> list = ArrayType.UINT32.as(State::of).read(states);
 * }
 *
 * @param <E> the class of an element
 */
public final class ArrayType<E> {
    /** Bytes of unknown meaning, which print in hexadecimal. */
    public static final ArrayType<Integer> BYTES = new ArrayType<>(ArrayLayout.BYTES, null);

    /** Numbers from 0 to 255. */
    public static final ArrayType<Integer> UINT8 = new ArrayType<>(ArrayLayout.UINT8, null);

    /** Numbers from 0 to 65535. */
    public static final ArrayType<Integer> UINT16 = new ArrayType<>(ArrayLayout.UINT16, null);

    /** Signed numbers of 32 bits. */
    public static final ArrayType<Integer> INT32 = new ArrayType<>(ArrayLayout.INT32, null);

    /** Unsigned numbers of 32 bits, each of which keeps its bits in an {@code int}. */
    public static final ArrayType<Integer> UINT32 = new ArrayType<>(ArrayLayout.UINT32, null);

    /** Signed numbers of 64 bits. */
    public static final ArrayType<Long> INT64 = new ArrayType<>(ArrayLayout.INT64, null);

    /** Unsigned numbers of 64 bits, each of which keeps its bits in a {@code long}. */
    public static final ArrayType<Long> UINT64 = new ArrayType<>(ArrayLayout.UINT64, null);

    /** Strings in UTF-8, each ended by a NUL. */
    public static final ArrayType<String> STRING = new ArrayType<>(ArrayLayout.STRING, null);

    private final ArrayLayout layout;
    private final @Nullable IntFunction<?> entries;

    private ArrayType(ArrayLayout layout, @Nullable IntFunction<?> entries) {
        this.layout = layout;
        this.entries = entries;
    }

    /**
     * Makes the type whose numbers, of at most 32 bits, are the values of an enum.
     *
     * @param of the enum's {@code of} method
     * @param <V> the enum's class
     * @return the type
     */
    public <V extends EnumValue> ArrayType<V> as(IntFunction<V> of) {
        return new ArrayType<>(layout, of);
    }

    /**
     * Reads the whole elements between a buffer's start and its limit. Its position is neither used nor moved.
     *
     * @param bytes the array
     * @return an unmodifiable copy
     */
    @SuppressWarnings("unchecked") // Each constant, and as, pairs E with what the layout reads.
    public List<E> read(ByteBuffer bytes) {
        return (List<E>) layout.read(bytes, entries);
    }

    /**
     * Lays elements out for sending.
     *
     * @param elements the elements
     * @return a new buffer
     * @throws IllegalArgumentException if a number is too wide, or a string has a NUL
     */
    public ByteBuffer write(List<E> elements) {
        return layout.write(elements);
    }

    /**
     * Prints what {@link #read} reads, and any bytes that are left over.
     *
     * @param bytes the array
     * @return text such as {@code [MAXIMIZED, UNKNOWN(99)]} or {@code [30] + bytes[01 ff]}
     */
    public String format(@Nullable ByteBuffer bytes) {
        return bytes == null ? "null" : layout.format(bytes, entries);
    }
}
