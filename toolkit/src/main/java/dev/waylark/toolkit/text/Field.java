package dev.waylark.toolkit.text;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.internal.text.Utf8;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the input method is told of a field. Being a value, it shows by comparison whether there is anything to send.
 *
 * @param excerpt null if the program does not tell
 * @param cursor null if the program does not tell
 */
record Field(
        @Nullable Excerpt excerpt,
        ZwpTextInputV3.ContentHint hint,
        ZwpTextInputV3.ContentPurpose purpose,
        @Nullable Box cursor,
        List<ZwpTextInputV3.Action> actions,
        String language) {
    static final Field BLANK =
            new Field(null, ZwpTextInputV3.ContentHint.NONE, ZwpTextInputV3.ContentPurpose.NORMAL, null, List.of(), "");

    record Box(int x, int y, int width, int height) {}

    /** As much of the surrounding text as a message holds, with offsets in bytes. */
    record Excerpt(String text, int cursor, int anchor) {
        /** Keeps the selection, or as much as fits of its cursor's end, and shares the rest between its sides. */
        static Excerpt of(SurroundingText whole) {
            String text = whole.text();
            int cursor = whole.cursor();
            int anchor = Math.clamp(
                    whole.anchor(), Utf8.move(text, cursor, -Utf8.LONGEST), Utf8.move(text, cursor, Utf8.LONGEST));
            int start = Math.min(cursor, anchor);
            int end = Math.max(cursor, anchor);
            int spare = Utf8.LONGEST - Utf8.length(text, start, end);
            int from = Utf8.move(text, start, -(spare / 2));
            int to = Utf8.move(text, end, (long) spare - Utf8.length(text, from, start));
            from = Utf8.move(text, start, (long) Utf8.length(text, end, to) - spare);
            return new Excerpt(
                    Utf8.sendable(text.substring(from, to)),
                    Utf8.length(text, from, cursor),
                    Utf8.length(text, from, anchor));
        }
    }

    Field with(Excerpt text) {
        return new Field(text, hint, purpose, cursor, actions, language);
    }

    Field with(ZwpTextInputV3.ContentHint newHint, ZwpTextInputV3.ContentPurpose newPurpose) {
        return new Field(excerpt, newHint, newPurpose, cursor, actions, language);
    }

    Field with(Box box) {
        return new Field(excerpt, hint, purpose, box, actions, language);
    }

    Field withActions(List<ZwpTextInputV3.Action> available) {
        return new Field(excerpt, hint, purpose, cursor, available, language);
    }

    Field withLanguage(String tag) {
        return new Field(excerpt, hint, purpose, cursor, actions, tag);
    }

    boolean hasTypeOf(Field other) {
        return hint.equals(other.hint) && purpose.equals(other.purpose);
    }
}
