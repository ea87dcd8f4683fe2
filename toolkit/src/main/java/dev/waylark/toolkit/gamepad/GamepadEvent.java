package dev.waylark.toolkit.gamepad;

/**
 * An axis or a button changed. An event is valid only during the call that delivers it, because the same object carries
 * the next one. Only the toolkit implements this interface, and it may gain methods.
 */
public interface GamepadEvent {
    /** {@return the gamepad} */
    Gamepad gamepad();

    /** {@return one of {@link GamepadAxes} or of {@link GamepadButtons}} */
    int index();

    /** {@return the value after the frame: from -1 to 1 for an axis, and from 0 to 1 for a button} */
    double value();

    /**
     * {@return the frame's time} A compositor gives it in whole milliseconds, on the clock of
     * {@link dev.waylark.toolkit.InputEvent#timeNanos()}. The kernel gives microseconds, on that of {@link System#nanoTime()}.
     */
    long timeNanos();

    /** {@return whether the toolkit made this event up, because the gamepad was removed} */
    boolean isSynthetic();
}
