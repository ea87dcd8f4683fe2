package dev.waylark.internal.xkb;

/**
 * Refuses the texts that xkbcommon would end the process over instead of reporting an error. It sizes an array by the
 * highest key code, and walks an expression by recursion.
 */
final class KeymapLimits {
    private static final int MOST_DIGITS = 5;
    private static final int MOST_OPERATORS = 256;

    private KeymapLimits() {}

    static boolean allow(byte[] text, int length) {
        int operators = 0;
        boolean afterKeyName = false;
        for (int at = 0; at < length; at++) {
            byte next = text[at];
            switch (next) {
                case '"' -> at = find(text, length, at + 1, '"');
                case '#' -> at = find(text, length, at, '\n');
                case '<' -> {
                    at = find(text, length, at, '>');
                    afterKeyName = true;
                }
                case ';' -> {
                    operators = 0;
                    afterKeyName = false;
                }
                case '{', '[' -> afterKeyName = false;
                case '/', '+', '-', '*', '!', '~', '(' -> {
                    if (next == '/' && at + 1 < length && text[at + 1] == '/') {
                        at = find(text, length, at, '\n');
                    } else if (++operators > MOST_OPERATORS) {
                        return false;
                    }
                }
                default -> {
                    if (afterKeyName && isLongNumber(text, length, at)) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    private static boolean isLongNumber(byte[] text, int length, int start) {
        int end = start;
        while (end < length && end - start <= MOST_DIGITS && Character.digit(text[end], 16) >= 0) {
            end++;
        }
        return end - start > MOST_DIGITS;
    }

    private static int find(byte[] text, int length, int start, char wanted) {
        int at = start;
        while (at < length && text[at] != wanted) {
            at++;
        }
        return at;
    }
}
