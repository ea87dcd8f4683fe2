package dev.waylark.toolkit.inputmethod;

import dev.waylark.toolkit.internal.text.Utf8;
import dev.waylark.toolkit.text.SurroundingText;
import org.jspecify.annotations.Nullable;

/**
 * What to delete around a selection, in bytes.
 *
 * @param selectedBefore how much of the selection is before the cursor
 * @param selectedAfter how much of it is after
 */
record Deletion(int before, int after, int selectedBefore, int selectedAfter) {
    static final Deletion NONE = new Deletion(0, 0, 0, 0);

    /** Takes lengths in chars. Without the text, each stands for a byte. */
    static Deletion of(@Nullable SurroundingText known, int before, int after) {
        if (before < 0 || after < 0) {
            throw new IllegalArgumentException("Cannot delete a negative length: " + before + " and " + after);
        }
        if (known == null) {
            return new Deletion(before, after, 0, 0);
        }
        String text = known.text();
        int start = known.selectionStart();
        int end = known.selectionEnd();
        Utf8.requireIndex(text, start - before, "start of the deletion");
        Utf8.requireIndex(text, end + after, "end of the deletion");
        return new Deletion(
                Utf8.length(text, start - before, start),
                Utf8.length(text, end, end + after),
                Utf8.length(text, start, known.cursor()),
                Utf8.length(text, known.cursor(), end));
    }

    boolean isEmpty() {
        return before == 0 && after == 0;
    }

    /** Where it starts as one range, from the cursor. With both sides, that range takes in the selection. */
    int start() {
        return before > 0 ? -selectedBefore - before : selectedAfter;
    }

    int length() {
        return before + after + (before > 0 && after > 0 ? selectedBefore + selectedAfter : 0);
    }
}
