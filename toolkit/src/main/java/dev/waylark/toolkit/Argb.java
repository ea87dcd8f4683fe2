package dev.waylark.toolkit;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;

import java.lang.foreign.MemorySegment;
import java.util.Arrays;

/**
 * Bulk operations on pixels of the form {@code 0xAARRGGBB}, which the JIT compiles to vector code. To copy, use
 * {@link MemorySegment#copy}; for an array, {@link MemorySegment#ofArray(int[])}.
 *
 * <p>Safe from any thread. A segment that is not a whole number of pixels, or holds more than
 * {@link Integer#MAX_VALUE} of them, is refused with {@link IllegalArgumentException}.
 */
public final class Argb {
    /** Pixels in a piece that stays in the first-level cache between two passes. */
    private static final int CHUNK = 1024;

    private Argb() {}

    /**
     * Sets every pixel.
     *
     * @param pixels the memory
     * @param argb the colour
     */
    public static void fill(MemorySegment pixels, int argb) {
        int count = count(pixels);
        if (pixels.isNative()) {
            fillNative(pixels, 0, count, argb);
            return;
        }
        int[] chunk = new int[Math.min(CHUNK, count)];
        Arrays.fill(chunk, argb);
        for (long start = 0; start < count; start += CHUNK) {
            MemorySegment.copy(chunk, 0, pixels, JAVA_INT_UNALIGNED, start * 4, (int) Math.min(CHUNK, count - start));
        }
    }

    /**
     * Multiplies a colour by its alpha, as Wayland expects, rounding to the nearest.
     *
     * @param argb a colour with straight alpha
     * @return the premultiplied colour
     */
    public static int premultiply(int argb) {
        int alpha = argb >>> 24;
        // Two channels at a time. For t = c * a + 128, (t + (t >> 8)) >> 8 is c * a / 255, rounded.
        int redBlue = (argb & 0xff00ff) * alpha + 0x800080;
        int alphaGreen = ((argb >>> 8 & 0xff) | 0xff0000) * alpha + 0x800080;
        redBlue = (redBlue + (redBlue >>> 8 & 0xff00ff)) >>> 8 & 0xff00ff;
        alphaGreen = (alphaGreen + (alphaGreen >>> 8 & 0xff00ff)) & 0xff00ff00;
        return alphaGreen | redBlue;
    }

    /**
     * Premultiplies every pixel in place.
     *
     * @param pixels the memory
     */
    public static void premultiply(MemorySegment pixels) {
        if (pixels.isNative()) {
            premultiplyNative(pixels, 0, count(pixels));
        } else {
            premultiplyThroughArray(pixels, pixels);
        }
    }

    /**
     * Copies pixels and premultiplies them on the way.
     *
     * @param source pixels with straight alpha
     * @param target memory of the same size: the source itself, or apart from it
     * @throws IllegalArgumentException if the sizes differ
     */
    public static void premultiply(MemorySegment source, MemorySegment target) {
        int count = count(source);
        if (source.byteSize() != target.byteSize()) {
            throw new IllegalArgumentException(
                    "The source has " + source.byteSize() + " bytes, but the target " + target.byteSize());
        }
        if (!target.isNative()) {
            premultiplyThroughArray(source, target);
            return;
        }
        // The JIT vectorises no loop over two segments, because they might overlap.
        for (long start = 0; start < count; start += CHUNK) {
            int length = (int) Math.min(CHUNK, count - start);
            MemorySegment.copy(source, start * 4, target, start * 4, length * 4L);
            premultiplyNative(target, start * 4, length);
        }
    }

    /** A loop that has once seen both heap and native segments runs forty times slower, so this sees only native ones. */
    static void fillNative(MemorySegment pixels, int first, int count, int argb) {
        long offset = first * 4L;
        for (int i = 0; i < count; i++) {
            pixels.set(JAVA_INT_UNALIGNED, offset + i * 4L, argb);
        }
    }

    private static void premultiplyThroughArray(MemorySegment source, MemorySegment target) {
        int count = count(source);
        int[] chunk = new int[Math.min(CHUNK, count)];
        for (long start = 0; start < count; start += CHUNK) {
            int length = (int) Math.min(CHUNK, count - start);
            MemorySegment.copy(source, JAVA_INT_UNALIGNED, start * 4, chunk, 0, length);
            for (int i = 0; i < length; i++) {
                chunk[i] = premultiply(chunk[i]);
            }
            MemorySegment.copy(chunk, 0, target, JAVA_INT_UNALIGNED, start * 4, length);
        }
    }

    private static void premultiplyNative(MemorySegment pixels, long offset, int count) {
        for (int i = 0; i < count; i++) {
            long at = offset + i * 4L;
            pixels.set(JAVA_INT_UNALIGNED, at, premultiply(pixels.get(JAVA_INT_UNALIGNED, at)));
        }
    }

    private static int count(MemorySegment pixels) {
        long bytes = pixels.byteSize();
        if (bytes % 4 != 0 || bytes / 4 > Integer.MAX_VALUE) {
            throw new IllegalArgumentException(bytes + " bytes are not a whole number of pixels below 2^31");
        }
        return (int) (bytes / 4);
    }
}
