package dev.waylark.internal.prompt;

/** What can go wrong in a way that a program and a prompt mend differently. */
public enum Mishap {
    /** The display, or its toolkit, was used after it had been closed. */
    CLOSED,
    /** The compositor is gone, or cannot be understood. */
    CONNECTION_LOST,
    PROTOCOL_ERROR,
    /** A thread tried to dispatch the default queue, which a background thread dispatches. */
    DISPATCHED_IN_BACKGROUND,
    /** A thread used the toolkit while another was in it. */
    SECOND_THREAD
}
