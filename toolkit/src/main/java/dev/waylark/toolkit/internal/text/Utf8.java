package dev.waylark.toolkit.internal.text;

/** Converts between {@code char} indices and the UTF-8 offsets of the wire. No result splits a code point. */
public final class Utf8 {
    /** The most text that the protocols allow in a message, in bytes. */
    public static final int LONGEST = 4000;

    private static final int REPLACEMENT = 0xfffd;

    private Utf8() {}

    /** Replaces what the wire cannot carry, one {@code char} for one, so that indices hold. */
    public static String sendable(String text) {
        StringBuilder clean = new StringBuilder(text.length());
        text.codePoints().forEach(point -> clean.appendCodePoint(sendable(point)));
        return clean.toString();
    }

    /** The bytes that a range takes, once it is {@linkplain #sendable(String) sendable}. */
    public static int length(String text, int start, int end) {
        int bytes = 0;
        for (int i = start; i < end; i += Character.charCount(text.codePointAt(i))) {
            bytes += width(text.codePointAt(i));
        }
        return bytes;
    }

    public static int length(String text) {
        return length(text, 0, text.length());
    }

    /** The index of an unsigned offset. One within a code point is rounded down, and one past the end is the end. */
    public static int index(String text, int offset) {
        return move(text, 0, Integer.toUnsignedLong(offset));
    }

    /** The furthest index that is at most so many bytes after another or, if they are negative, before it. */
    public static int move(String text, int from, long bytes) {
        int index = from;
        long left = Math.abs(bytes);
        while (bytes < 0 ? index > 0 : index < text.length()) {
            int point = bytes < 0 ? text.codePointBefore(index) : text.codePointAt(index);
            left -= width(point);
            if (left < 0) {
                break;
            }
            index += Long.signum(bytes) * Character.charCount(point);
        }
        return index;
    }

    /** The longest start of a text that one message carries. */
    public static String cut(String text) {
        return sendable(text.substring(0, index(text, LONGEST)));
    }

    public static boolean splitsPair(String text, int index) {
        return index > 0
                && index < text.length()
                && Character.isSurrogatePair(text.charAt(index - 1), text.charAt(index));
    }

    public static void requireIndex(String text, int index, String name) {
        if (index < 0 || index > text.length() || splitsPair(text, index)) {
            throw new IllegalArgumentException("The " + name + " must be from 0 to " + text.length()
                    + " and not inside a surrogate pair, but is " + index);
        }
    }

    private static int sendable(int point) {
        return point == 0 || Character.getType(point) == Character.SURROGATE ? REPLACEMENT : point;
    }

    private static int width(int point) {
        int sent = sendable(point);
        return sent < 0x80 ? 1 : sent < 0x800 ? 2 : sent < 0x10000 ? 3 : 4;
    }
}
