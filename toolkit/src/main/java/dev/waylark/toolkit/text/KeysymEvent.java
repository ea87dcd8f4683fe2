package dev.waylark.toolkit.text;

/**
 * A key from an on-screen keyboard over text-input v1, which has a meaning but no place on a keyboard. It is valid during
 * the call that delivers it. Only the toolkit implements this interface, and it may gain methods.
 */
public interface KeysymEvent {
    /** {@return what the key means; see {@link dev.waylark.toolkit.Keysyms}} */
    int keysym();

    /** {@return whether it went down, and not up} */
    boolean isPressed();

    /** {@return the {@link dev.waylark.toolkit.Modifiers} that came with it} */
    int modifiers();

    /** {@return the time that the input method gave it, in whole milliseconds} */
    long timeNanos();
}
