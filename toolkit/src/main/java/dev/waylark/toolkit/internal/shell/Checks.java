package dev.waylark.toolkit.internal.shell;

import dev.waylark.spi.EnumValue;
import java.util.Objects;

/** Keeps from the compositor what it would end the connection for. */
public final class Checks {
    /** A message has 4096 bytes, less 8 for its header, 4 for the string's length and 1 for the NUL. */
    private static final int LONGEST_TEXT = 4083;

    private Checks() {}

    /** Text as it can be sent: cut between two characters, and without NULs or halves of surrogate pairs. */
    public static String sendable(String text) {
        Objects.requireNonNull(text, "text");
        StringBuilder result = new StringBuilder();
        int bytes = 0;
        for (int i = 0; i < text.length(); ) {
            int point = text.codePointAt(i);
            i += Character.charCount(point);
            if (point == 0 || (point >= Character.MIN_SURROGATE && point <= Character.MAX_SURROGATE)) {
                point = 0xfffd;
            }
            bytes += point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
            if (bytes > LONGEST_TEXT) {
                break;
            }
            result.appendCodePoint(point);
        }
        return result.toString();
    }

    public static void requireSize(int width, int height, int least) {
        if (width < least || height < least || width > Short.MAX_VALUE || height > Short.MAX_VALUE) {
            throw new IllegalArgumentException("A width and a height must be from " + least + " to " + Short.MAX_VALUE
                    + ", but the size is " + width + "x" + height);
        }
    }

    public static void requireLimits(int minWidth, int minHeight, int maxWidth, int maxHeight) {
        requireSize(minWidth, minHeight, 0);
        requireSize(maxWidth, maxHeight, 0);
        if ((maxWidth > 0 && maxWidth < minWidth) || (maxHeight > 0 && maxHeight < minHeight)) {
            throw new IllegalArgumentException("The maximum size " + maxWidth + "x" + maxHeight
                    + " is below the minimum " + minWidth + "x" + minHeight + ". Use 0 for no limit.");
        }
    }

    public static <T extends EnumValue> T requireKnown(T value) {
        if (!value.isKnown()) {
            throw new IllegalArgumentException("The protocol does not define " + value);
        }
        return value;
    }
}
