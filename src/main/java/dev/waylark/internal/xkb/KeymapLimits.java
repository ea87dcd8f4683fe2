package dev.waylark.internal.xkb;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Locale;

/**
 * Refuses the texts that xkbcommon would end the process over instead of reporting an error. It sizes arrays by the
 * highest key code and level, walks an expression by recursion, and takes an empty list for a null pointer.
 */
final class KeymapLimits {
    private static final int MOST_OPERATORS = 256;
    private static final int LONGEST_KEY_CODE = 5;
    private static final int LONGEST_LEVEL = 4;

    private final byte[] text;
    private final int length;
    private int at;

    /** The first word of the assignment being read; a key's name counts as {@code <}. */
    private String field = "";

    private boolean inValue;
    private int operators;

    private KeymapLimits(byte[] text, int length) {
        this.text = text;
        this.length = length;
    }

    static boolean allow(byte[] text, int length) {
        KeymapLimits limits = new KeymapLimits(text, length);
        for (byte previous = 0; limits.skipBlanks(); ) {
            byte next = text[limits.at];
            if (!limits.allowToken(previous, next)) {
                return false;
            }
            previous = next;
        }
        return true;
    }

    private boolean allowToken(byte previous, byte next) {
        if (isInWord(next)) {
            return allowWord();
        }
        at++;
        switch (next) {
            case '"' -> skipPast('"');
            case '<' -> {
                skipPast('>');
                field = field.isEmpty() ? "<" : field;
            }
            case ';', '{', ',' -> {
                // A comma inside a list or an action goes on with the same expression.
                operators = next == ',' ? operators : 0;
                field = "";
                inValue = false;
            }
            case '=' -> inValue = true;
            case ']' -> {
                return previous != '[' || !inValue || field.equals("symbols") || field.equals("actions");
            }
            case '/', '+', '-', '*', '!', '~', '(' -> {
                // No compositor writes a product, and one would hide a large number.
                return next != '*' && ++operators <= MOST_OPERATORS;
            }
            default -> {}
        }
        return true;
    }

    private boolean allowWord() {
        int start = at;
        while (at < length && isInWord(text[at])) {
            at++;
        }
        if (!Character.isDigit(text[start])) {
            if (field.isEmpty()) {
                field = new String(text, start, at - start, ISO_8859_1).toLowerCase(Locale.ROOT);
            }
            return true;
        }
        return switch (field) {
            case "<" -> at - start <= LONGEST_KEY_CODE;
            case "level_name", "levelname" -> at - start <= LONGEST_LEVEL;
            case "map" -> !inValue || at - start <= LONGEST_LEVEL;
            default -> true;
        };
    }

    /** Skips spaces and comments, and tells whether anything follows. */
    private boolean skipBlanks() {
        while (at < length) {
            if (text[at] == '#' || (text[at] == '/' && at + 1 < length && text[at + 1] == '/')) {
                skipPast('\n');
            } else if (Character.isWhitespace(text[at])) {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }

    private void skipPast(char end) {
        while (at < length && text[at] != end) {
            at++;
        }
        at++;
    }

    private static boolean isInWord(byte next) {
        return next == '_' || (next > 0 && Character.isLetterOrDigit(next));
    }
}
