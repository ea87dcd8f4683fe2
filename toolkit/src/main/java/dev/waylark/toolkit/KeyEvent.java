package dev.waylark.toolkit;

/** A key went down, repeated or came up. Its {@link #modifiers()} are those from before the key had its own effect. */
public interface KeyEvent extends InputEvent {
    /** {@return the physical key, one of {@link Keys}, which is the same under every layout} */
    int key();

    /** {@return what the key means under the layout and modifiers, or 0; see {@link Keysyms}} */
    int keysym();

    /**
     * {@return what this press types, after dead keys and compose sequences} It is empty for a release, for a key that
     * makes a control character, such as Enter or Tab, and while Control, Alt or Super is held.
     */
    String text();

    /** {@return whether this press comes from holding the key down} */
    boolean isRepeat();
}
