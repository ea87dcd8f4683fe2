package dev.waylark.toolkit.text;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;
import dev.waylark.toolkit.internal.text.Utf8;
import org.jspecify.annotations.Nullable;

/** An edit, which a protocol's reader fills in. */
final class Edit implements TextEdit {
    int cursorOffset;
    int anchorOffset;
    ZwpTextInputV3.Action action = ZwpTextInputV3.Action.NONE;
    boolean stale;

    private final int deleteBefore;
    private final int deleteAfter;
    private final boolean deletesSelection;
    private final String text;
    private final Preedit preedit;

    Edit(int deleteBefore, int deleteAfter, boolean deletesSelection, String text, Preedit preedit) {
        this.deleteBefore = deleteBefore;
        this.deleteAfter = deleteAfter;
        this.deletesSelection = deletesSelection || !text.isEmpty() || !preedit.isEmpty();
        this.text = text;
        this.preedit = preedit;
    }

    /** Takes unsigned lengths in bytes, on either side of the selection. */
    static Edit around(@Nullable SurroundingText known, int bytesBefore, int bytesAfter, String text, Preedit preedit) {
        long before = Integer.toUnsignedLong(bytesBefore);
        long after = Integer.toUnsignedLong(bytesAfter);
        if (known != null) {
            before = (long) known.selectionStart() - Utf8.move(known.text(), known.selectionStart(), -before);
            after = (long) Utf8.move(known.text(), known.selectionEnd(), after) - known.selectionEnd();
        }
        return new Edit(toLength(before), toLength(after), false, text, preedit);
    }

    static int toLength(long length) {
        return Math.clamp(length, 0, Integer.MAX_VALUE);
    }

    /** Whether it does nothing besides setting the pre-edit. */
    boolean isOnlyPreedit() {
        return deleteBefore == 0
                && deleteAfter == 0
                && text.isEmpty()
                && cursorOffset == 0
                && anchorOffset == 0
                && action.equals(ZwpTextInputV3.Action.NONE);
    }

    @Override
    public int deleteBefore() {
        return deleteBefore;
    }

    @Override
    public int deleteAfter() {
        return deleteAfter;
    }

    @Override
    public boolean deletesSelection() {
        return deletesSelection;
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public int cursorOffset() {
        return cursorOffset;
    }

    @Override
    public int anchorOffset() {
        return anchorOffset;
    }

    @Override
    public Preedit preedit() {
        return preedit;
    }

    @Override
    public ZwpTextInputV3.Action action() {
        return action;
    }

    @Override
    public boolean isStale() {
        return stale;
    }

    @Override
    public String toString() {
        return "TextEdit[delete " + deleteBefore + "+" + deleteAfter + ", insert \"" + text + "\", " + preedit
                + (action.equals(ZwpTextInputV3.Action.NONE) ? "" : ", " + action) + (stale ? ", stale]" : "]");
    }
}
