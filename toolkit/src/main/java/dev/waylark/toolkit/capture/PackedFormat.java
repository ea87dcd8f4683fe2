package dev.waylark.toolkit.capture;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import dev.waylark.protocol.wayland.WlShm;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads any format that has red, green and blue side by side in one plane. Its name gives the layout: in
 * {@code XBGR2101010} the letters are the channels from the highest bits down, and the digits are their widths.
 */
final class PackedFormat {
    private static final ValueLayout.OfShort SHORT = ValueLayout.JAVA_SHORT_UNALIGNED.withOrder(LITTLE_ENDIAN);
    private static final ValueLayout.OfInt INT = ValueLayout.JAVA_INT_UNALIGNED.withOrder(LITTLE_ENDIAN);
    private static final Pattern NAME = Pattern.compile("([ARGBX]{3,4})(\\d+)(F?)");
    private static final Pattern WIDTH = Pattern.compile("10|16|32|\\d");
    private static final int OPAQUE = 0xff000000;

    private final int bytes;
    private final boolean floating;

    /** In the order alpha, red, green, blue. A missing alpha has no width. */
    private final int[] shifts = new int[4];

    private final int[] widths = new int[4];
    private final boolean alreadyArgb;

    private PackedFormat(String channels, int[] bits, boolean floating) {
        this.floating = floating;
        int shift = 0;
        for (int i = bits.length - 1; i >= 0; i--) {
            int channel = "ARGB".indexOf(channels.charAt(i));
            if (channel >= 0) {
                shifts[channel] = shift;
                widths[channel] = bits[i];
            }
            shift += bits[i];
        }
        bytes = shift / Byte.SIZE;
        alreadyArgb = bytes == 4 && shifts[1] == 16 && shifts[2] == 8 && shifts[3] == 0;
    }

    /** Null for a format of another kind, such as YUV. */
    static @Nullable PackedFormat of(WlShm.Format format) {
        Matcher name = NAME.matcher(format.toString());
        if (!name.matches()) {
            return null;
        }
        String channels = name.group(1);
        String digits = name.group(2);
        int[] bits = digits.length() == channels.length()
                ? digits.chars().map(digit -> digit - '0').toArray()
                : WIDTH.matcher(digits)
                        .results()
                        .mapToInt(width -> Integer.parseInt(width.group()))
                        .toArray();
        return bits.length == channels.length()
                ? new PackedFormat(channels, bits, !name.group(3).isEmpty())
                : null;
    }

    int bytes() {
        return bytes;
    }

    boolean hasAlpha() {
        return widths[0] > 0;
    }

    /** Converts a run of pixels, which lie a step of bytes apart. */
    void read(MemorySegment from, long at, long step, int[] to, int start, int count, boolean opaque) {
        int alpha = opaque || !hasAlpha() ? OPAQUE : 0;
        if (alreadyArgb && step == bytes) {
            MemorySegment.copy(from, INT, at, to, start, count);
            for (int i = start; i < start + count; i++) {
                to[i] |= alpha;
            }
        } else {
            for (int i = 0; i < count; i++) {
                long pixel = at + i * step;
                to[start + i] = alpha | (alreadyArgb ? from.get(INT, pixel) : argb(from, pixel));
            }
        }
    }

    private int argb(MemorySegment from, long at) {
        int word = bytes == 4 ? from.get(INT, at) : 0;
        for (int i = 0; bytes < 4 && i < bytes; i++) {
            word |= Byte.toUnsignedInt(from.get(JAVA_BYTE, at + i)) << (i * Byte.SIZE);
        }
        int argb = 0;
        for (int channel = hasAlpha() ? 0 : 1; channel < 4; channel++) {
            int width = widths[channel];
            argb = argb << Byte.SIZE
                    | (bytes > 4
                            ? wide(from, at + shifts[channel] / Byte.SIZE, width)
                            : toEightBits((word >>> shifts[channel]) & ((1 << width) - 1), width));
        }
        return argb;
    }

    /** A channel of 16 or 32 bits. What is brighter than white becomes white. */
    private int wide(MemorySegment from, long at, int width) {
        if (!floating) {
            return Short.toUnsignedInt(from.get(SHORT, at)) >> Byte.SIZE;
        }
        float value = width == Short.SIZE
                ? Float.float16ToFloat(from.get(SHORT, at))
                : Float.intBitsToFloat(from.get(INT, at));
        return Math.round(Math.clamp(value, 0f, 1f) * 255);
    }

    /** A narrow channel repeats its bits, so that all ones stays all ones. */
    private static int toEightBits(int value, int width) {
        int repeated = value;
        int have = width;
        for (; have < Byte.SIZE; have += width) {
            repeated = repeated << width | value;
        }
        return repeated >> (have - Byte.SIZE);
    }
}
