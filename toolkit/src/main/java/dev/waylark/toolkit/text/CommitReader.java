package dev.waylark.toolkit.text;

import dev.waylark.toolkit.internal.text.Utf8;
import org.jspecify.annotations.Nullable;

/** Gathers what comes before a {@code commit_string} of text-input v1, and makes one edit of it all. */
final class CommitReader {
    // In bytes from the cursor.
    private long deleteFrom;
    private long deleteTo;

    // In bytes after the inserted text or, if negative, before it.
    private int cursor;
    private int anchor;

    void delete(int index, int length) {
        deleteFrom = index;
        deleteTo = index + Integer.toUnsignedLong(length);
    }

    void move(int index, int anchorIndex) {
        cursor = index;
        anchor = anchorIndex;
    }

    Edit toEdit(@Nullable SurroundingText known, String inserted) {
        if (known == null) {
            return blind(inserted);
        }
        String text = known.text();
        int start = known.selectionStart();
        int end = known.selectionEnd();
        int from = Utf8.move(text, known.cursor(), deleteFrom);
        int to = Utf8.move(text, known.cursor(), deleteTo);
        if (from == to) {
            from = start;
            to = start;
        }
        // A range need not touch the cursor. What lies between them is deleted with it, and inserted again.
        String before = text.substring(Math.min(to, start), start);
        String after = text.substring(end, Math.max(from, end));
        boolean inSelection = Math.max(from, start) < Math.min(to, end);
        Edit edit = new Edit(
                Math.max(0, start - from), Math.max(0, to - end), inSelection, before + inserted + after, Preedit.NONE);
        SurroundingText result = known.apply(edit);
        int insertedEnd = result.selectionEnd() - after.length();
        edit.cursorOffset = place(result.text(), insertedEnd, inserted, cursor) - result.selectionEnd();
        edit.anchorOffset = place(result.text(), insertedEnd, inserted, anchor) - result.selectionEnd();
        return edit;
    }

    /** Without the text, a byte stands for a char, and only a range that touches the cursor can be deleted. */
    private Edit blind(String inserted) {
        boolean touches = deleteFrom <= 0 && deleteTo >= 0;
        Edit edit = new Edit(
                touches ? Edit.toLength(-deleteFrom) : 0,
                touches ? Edit.toLength(deleteTo) : 0,
                false,
                inserted,
                Preedit.NONE);
        edit.cursorOffset = cursor < 0 ? -Edit.toLength((long) inserted.length() - cursor) : cursor;
        edit.anchorOffset = anchor < 0 ? -Edit.toLength((long) inserted.length() - anchor) : anchor;
        return edit;
    }

    private static int place(String text, int insertedEnd, String inserted, int bytes) {
        return Utf8.move(text, Math.max(0, bytes < 0 ? insertedEnd - inserted.length() : insertedEnd), bytes);
    }
}
