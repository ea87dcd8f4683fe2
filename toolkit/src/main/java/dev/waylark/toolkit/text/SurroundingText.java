package dev.waylark.toolkit.text;

import static java.util.Objects.requireNonNull;

import dev.waylark.toolkit.internal.text.Utf8;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text with a cursor and a selection, and without the pre-edit. Immutable. */
public final class SurroundingText {
    private final String text;
    private final int cursor;
    private final int anchor;

    private SurroundingText(String text, int cursor, int anchor) {
        this.text = text;
        this.cursor = cursor;
        this.anchor = anchor;
    }

    /**
     * Describes a text.
     *
     * @param text of any length
     * @param cursor where typing goes
     * @param anchor the other end of the selection, or the cursor if there is none
     * @return the value
     * @throws IllegalArgumentException if an index is outside the text or inside a surrogate pair
     */
    public static SurroundingText of(CharSequence text, int cursor, int anchor) {
        String copy = text.toString();
        Utf8.requireIndex(copy, cursor, "cursor");
        Utf8.requireIndex(copy, anchor, "anchor");
        return new SurroundingText(copy, cursor, anchor);
    }

    /** {@return the text} */
    public String text() {
        return text;
    }

    /** {@return where typing goes} */
    public int cursor() {
        return cursor;
    }

    /** {@return the other end of the selection, or the cursor if there is none} */
    public int anchor() {
        return anchor;
    }

    /** {@return the lesser of cursor and anchor} */
    public int selectionStart() {
        return Math.min(cursor, anchor);
    }

    /** {@return the greater of cursor and anchor} */
    public int selectionEnd() {
        return Math.max(cursor, anchor);
    }

    /**
     * Types over the selection.
     *
     * @param replacement what to insert
     * @return the new text, with the cursor after the insertion and nothing selected
     */
    public SurroundingText replaceSelection(String replacement) {
        return apply(new Edit(0, 0, true, requireNonNull(replacement, "replacement"), Preedit.NONE));
    }

    /**
     * Carries out all of an edit but its pre-edit and its action. What reaches past an end of the text stops there.
     *
     * @param edit from the input method
     * @return the new text
     */
    public SurroundingText apply(TextEdit edit) {
        int from = boundary(text, (long) selectionStart() - edit.deleteBefore());
        int to = boundary(text, (long) selectionEnd() + edit.deleteAfter());
        String kept = edit.deletesSelection() ? "" : text.substring(selectionStart(), selectionEnd());
        String result = text.substring(0, from) + kept + edit.text() + text.substring(to);
        long end = (long) from + kept.length() + edit.text().length();
        int shift = selectionStart() - from;
        boolean moves = kept.isEmpty() || edit.cursorOffset() != 0 || edit.anchorOffset() != 0;
        return new SurroundingText(
                result,
                boundary(result, moves ? end + edit.cursorOffset() : cursor - shift),
                boundary(result, moves ? end + edit.anchorOffset() : anchor - shift));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof SurroundingText that
                && cursor == that.cursor
                && anchor == that.anchor
                && text.equals(that.text);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, cursor, anchor);
    }

    /** {@return the length and the indices, but not the text, which may be a password} */
    @Override
    public String toString() {
        return "SurroundingText[" + text.length() + " chars, cursor " + cursor + ", anchor " + anchor + "]";
    }

    private static int boundary(String text, long index) {
        int inside = Math.clamp(index, 0, text.length());
        return Utf8.splitsPair(text, inside) ? inside - 1 : inside;
    }
}
