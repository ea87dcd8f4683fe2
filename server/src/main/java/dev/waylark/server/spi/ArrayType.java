package dev.waylark.server.spi;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * The elements of an {@code array} argument, between their bytes and a list. Numbers are in native byte order.
 *
 * @param <E> the class of an element
 */
public final class ArrayType<E> {
    private static final boolean LOW_FIRST = ByteOrder.nativeOrder().equals(ByteOrder.LITTLE_ENDIAN);

    /** One byte for each number, from 0 to 255. */
    public static final ArrayType<Integer> UINT8 = numbers(1, bits -> (int) bits, Integer::longValue);

    /** Two bytes for each number, from 0 to 65535. */
    public static final ArrayType<Integer> UINT16 = numbers(2, bits -> (int) bits, Integer::longValue);

    /** Four bytes for each signed number. */
    public static final ArrayType<Integer> INT32 = numbers(4, bits -> (int) bits, Integer::longValue);

    /** Four bytes for each unsigned number, whose bits an {@code int} keeps. */
    public static final ArrayType<Integer> UINT32 = INT32;

    /** Eight bytes for each signed number. */
    public static final ArrayType<Long> INT64 = numbers(8, bits -> bits, Long::longValue);

    /** Eight bytes for each unsigned number, whose bits a {@code long} keeps. */
    public static final ArrayType<Long> UINT64 = INT64;

    /** UTF-8, with a NUL after each string. */
    public static final ArrayType<String> STRING = new ArrayType<>(0, ArrayType::nextString, ArrayType::putString);

    private final int size;

    /** Gives null when no whole element is left. */
    private final Function<ByteBuffer, @Nullable E> decoder;

    private final BiConsumer<ByteArrayOutputStream, E> encoder;

    private ArrayType(
            int size, Function<ByteBuffer, @Nullable E> decoder, BiConsumer<ByteArrayOutputStream, E> encoder) {
        this.size = size;
        this.decoder = decoder;
        this.encoder = encoder;
    }

    /**
     * Gives numbers of up to four bytes the class of their enum.
     *
     * @param of finds the value for a number
     * @param <V> the enum's class
     * @return the type of such an array
     */
    public <V extends EnumValue> ArrayType<V> as(IntFunction<V> of) {
        return numbers(size, bits -> of.apply((int) bits), EnumValue::value);
    }

    /**
     * Decodes a request's array. Bytes at the end that make no whole element are left out.
     *
     * @param bytes the array, from index 0 to the limit; its position stays where it is
     * @return the elements, which cannot be modified
     */
    public List<E> read(ByteBuffer bytes) {
        ByteBuffer rest = bytes.duplicate().rewind();
        List<E> elements = new ArrayList<>();
        for (E next = decoder.apply(rest); next != null; next = decoder.apply(rest)) {
            elements.add(next);
        }
        return List.copyOf(elements);
    }

    /**
     * Encodes an event's array.
     *
     * @param elements what it holds
     * @return its bytes
     * @throws IllegalArgumentException if a number does not fit, or a string contains a NUL
     */
    public ByteBuffer write(List<E> elements) {
        var out = new ByteArrayOutputStream();
        List.copyOf(elements).forEach(element -> encoder.accept(out, element));
        return ByteBuffer.wrap(out.toByteArray());
    }

    private static <N> ArrayType<N> numbers(int size, LongFunction<N> fromBits, ToLongFunction<N> toBits) {
        return new ArrayType<>(
                size,
                in -> in.remaining() < size ? null : fromBits.apply(nextBits(in, size)),
                (out, number) -> putBits(out, size, toBits.applyAsLong(number)));
    }

    private static long nextBits(ByteBuffer in, int size) {
        long bits = 0;
        for (int i = 0; i < size; i++) {
            bits |= (in.get() & 0xffL) << shift(i, size);
        }
        return bits;
    }

    private static void putBits(ByteArrayOutputStream out, int size, long bits) {
        if (size <= 2 && (bits < 0 || bits >= 1L << (size * 8))) {
            throw new IllegalArgumentException(bits + " does not fit an unsigned element of " + size * 8 + " bits");
        }
        for (int i = 0; i < size; i++) {
            out.write((int) (bits >> shift(i, size)));
        }
    }

    private static int shift(int index, int size) {
        return 8 * (LOW_FIRST ? index : size - 1 - index);
    }

    private static @Nullable String nextString(ByteBuffer in) {
        var text = new ByteArrayOutputStream();
        while (in.hasRemaining()) {
            byte next = in.get();
            if (next == 0) {
                return text.toString(UTF_8);
            }
            text.write(next);
        }
        return null;
    }

    private static void putString(ByteArrayOutputStream out, String text) {
        if (text.contains("\0")) {
            throw new IllegalArgumentException("A string in an array cannot contain a NUL");
        }
        out.writeBytes((text + "\0").getBytes(UTF_8));
    }
}
