package dev.waylark.toolkit.text;

import dev.waylark.protocol.textinput.v3.ZwpTextInputV3;

/**
 * One change from the input method, to carry out in this order:
 *
 * <ol>
 *   <li>take the old pre-edit away;
 *   <li>delete before and after the selection, and the selection if so told;
 *   <li>insert the text, and place the cursor and the anchor;
 *   <li>show the new pre-edit at the cursor;
 *   <li>perform the action.
 * </ol>
 *
 * <p>{@link SurroundingText#apply} does the second and third. Lengths are in {@code char}s of the surrounding text; if
 * the program gave none, each byte is taken for one. An edit is valid during the call that delivers it. Only the toolkit
 * implements this interface, and it may gain methods.
 */
public interface TextEdit {
    /** {@return how much to delete before the selection, or before the cursor if nothing is selected} */
    int deleteBefore();

    /** {@return how much to delete after the selection, or after the cursor if nothing is selected} */
    int deleteAfter();

    /** {@return whether any selected text goes too, as it does when text or a pre-edit takes its place} */
    boolean deletesSelection();

    /** {@return what to insert, perhaps nothing} */
    String text();

    /** {@return where the cursor goes, from the end of the inserted text; 0 except over text-input v1} */
    int cursorOffset();

    /** {@return where the anchor goes, from the end of the inserted text; 0 except over text-input v1} */
    int anchorOffset();

    /** {@return the new pre-edit, which is {@link Preedit#NONE} when nothing is being composed} */
    Preedit preedit();

    /** {@return one of the {@linkplain TextInput#setActions available actions}, or {@code NONE}} */
    ZwpTextInputV3.Action action();

    /** {@return whether the input method had not yet seen the program's latest state; the edit still counts} */
    boolean isStale();
}
