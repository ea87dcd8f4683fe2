package dev.waylark.toolkit;

/**
 * What all input events have in common. An event is valid only during the call that delivers it, because the same
 * object carries the next one. Only the toolkit implements these interfaces, and they may gain methods.
 */
public interface InputEvent {
    /** {@return the seat whose device made this event} */
    Seat seat();

    /** {@return the window, popup or layer surface that it happened on} */
    AppSurface surface();

    /**
     * Tells when it happened, on the compositor's input clock. That is the clock of {@link System#nanoTime()} on most
     * compositors, but none has to say so. A repeat has the time at which it was due. An event with no time of its own,
     * such as an enter or a synthetic release, has that of the seat's latest event, or 0 before the first.
     *
     * @return nanoseconds, which do not wrap around
     */
    long timeNanos();

    /** {@return the unit in which the time arrived: 1 for nanoseconds, 1,000 or 1,000,000 for milliseconds} */
    int timeResolutionNanos();

    /** {@return this event's serial or, if it has none, the latest of its device, for requests that ask for one} */
    int serial();

    /**
     * {@return whether the toolkit made this event up, to end something whose real end will never arrive} That happens
     * when focus is lost, something grabs the device, the device is unplugged, or the surface closes. A program should
     * let go of its state, but not take the event for a click.
     */
    boolean isSynthetic();

    /** {@return the {@link Modifiers} in effect on the seat's keyboard} */
    int modifiers();
}
