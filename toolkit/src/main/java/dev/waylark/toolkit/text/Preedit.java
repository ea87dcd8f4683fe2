package dev.waylark.toolkit.text;

import static java.util.Objects.requireNonNull;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.internal.text.Utf8;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Text that is still being composed. It is shown at the cursor, and is no part of the document. Immutable. */
public final class Preedit {
    /** Nothing is being composed. */
    public static final Preedit NONE = new Preedit("", 0, 0, List.of(), "");

    private final String text;
    private final int cursorStart;
    private final int cursorEnd;
    private final List<Span> spans;
    private final String fallback;

    private Preedit(String text, int cursorStart, int cursorEnd, List<Span> spans, String fallback) {
        this.text = text;
        this.cursorStart = cursorStart;
        this.cursorEnd = cursorEnd;
        this.spans = spans;
        this.fallback = fallback;
    }

    /**
     * Describes a pre-edit, as an input method does.
     *
     * @param text what to show
     * @return it with the cursor at its end, no spans and no fallback
     */
    public static Preedit of(String text) {
        return text.isEmpty() ? NONE : new Preedit(text, text.length(), text.length(), List.of(), "");
    }

    /** {@return what to show} */
    public String text() {
        return text;
    }

    /** {@return whether there is nothing to show} */
    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** {@return whether to show a cursor} */
    public boolean hasCursor() {
        return cursorStart >= 0;
    }

    /** {@return where in the text the cursor starts, or -1 if it is hidden} */
    public int cursorStart() {
        return cursorStart;
    }

    /** {@return where it ends, which is the start for a line and beyond it for a highlight; or -1 if it is hidden} */
    public int cursorEnd() {
        return cursorEnd;
    }

    /** {@return the styled parts, which may overlap and need not cover the text; unmodifiable} */
    public List<Span> spans() {
        return spans;
    }

    /** {@return what to insert if composing is cut short; only the v1 protocols carry it} */
    public String fallback() {
        return fallback;
    }

    /**
     * Moves the cursor. The v1 protocols carry only its start.
     *
     * @param start where it starts
     * @param end where it ends
     * @return a copy
     * @throws IllegalArgumentException if that is no range of whole code points in the text
     */
    public Preedit withCursor(int start, int end) {
        requireRange(start, end);
        return new Preedit(text, start, end, spans, fallback);
    }

    /** {@return a copy whose cursor is hidden} */
    public Preedit withoutCursor() {
        return new Preedit(text, -1, -1, spans, fallback);
    }

    /**
     * Styles a part.
     *
     * @param start where it starts
     * @param end where it ends
     * @param hint what it is
     * @return a copy with one more span
     * @throws IllegalArgumentException if that is no range of whole code points in the text
     */
    public Preedit withSpan(int start, int end, ZwpTextInputV3.PreeditHint hint) {
        requireRange(start, end);
        List<Span> more = new ArrayList<>(spans);
        more.add(new Part(start, end, requireNonNull(hint, "hint")));
        return new Preedit(text, cursorStart, cursorEnd, List.copyOf(more), fallback);
    }

    /**
     * Sets the {@link #fallback()}.
     *
     * @param insertion what to insert if composing is cut short
     * @return a copy
     */
    public Preedit withFallback(String insertion) {
        return new Preedit(text, cursorStart, cursorEnd, spans, requireNonNull(insertion, "insertion"));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Preedit that
                && text.equals(that.text)
                && cursorStart == that.cursorStart
                && cursorEnd == that.cursorEnd
                && spans.equals(that.spans)
                && fallback.equals(that.fallback);
    }

    @Override
    public int hashCode() {
        return Objects.hash(text, cursorStart, cursorEnd, spans, fallback);
    }

    @Override
    public String toString() {
        return "Preedit[\"" + text + "\", " + (hasCursor() ? "cursor " + cursorStart + ".." + cursorEnd : "no cursor")
                + (spans.isEmpty() ? "]" : ", " + spans + "]");
    }

    private void requireRange(int start, int end) {
        Utf8.requireIndex(text, start, "start");
        Utf8.requireIndex(text, end, "end");
        if (start > end) {
            throw new IllegalArgumentException("The start, " + start + ", is after the end, " + end);
        }
    }

    /** A styled part of a pre-edit. Only the toolkit implements this interface, and it may gain methods. */
    public interface Span {
        /** {@return the index of its first {@code char}} */
        int start();

        /** {@return the index after its last} */
        int end();

        /** {@return what the part is, for the program to give a look to} */
        ZwpTextInputV3.PreeditHint hint();
    }

    private record Part(int start, int end, ZwpTextInputV3.PreeditHint hint) implements Span {
        @Override
        public String toString() {
            return hint + " " + start + ".." + end;
        }
    }
}
