package dev.waylark.toolkit.inputmethod;

/**
 * A key that came to the input method instead of the program. It is valid only during the call that delivers it, because
 * the same object carries the next one. Only the toolkit implements this interface, and it may gain methods.
 */
public interface GrabbedKey {
    /** {@return the physical key, one of {@link dev.waylark.toolkit.Keys}} */
    int key();

    /** {@return what the key means under the layout and modifiers, or 0; see {@link dev.waylark.toolkit.Keysyms}} */
    int keysym();

    /** {@return what this press types, as {@link dev.waylark.toolkit.KeyEvent#text()} has it} */
    String text();

    /** {@return the {@link dev.waylark.toolkit.Modifiers} in effect} */
    int modifiers();

    /** {@return whether this press comes from holding a consumed key down} */
    boolean isRepeat();

    /** {@return whether the toolkit made this release up, because the grab ended} */
    boolean isSynthetic();

    /** {@return when, on the clock of {@link dev.waylark.toolkit.InputEvent#timeNanos()}; a repeat has the time of the latest real key} */
    long timeNanos();

    /** Keeps this press, and its release, from the program. It has no effect on a release. */
    void consume();

    /** {@return whether a listener has consumed the press} */
    boolean isConsumed();
}
