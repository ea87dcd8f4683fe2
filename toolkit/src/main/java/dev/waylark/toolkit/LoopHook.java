package dev.waylark.toolkit;

/** Work that rides on the toolkit's loop: timers, and state that is reported "since the last poll". */
interface LoopHook {
    /**
     * The program has had its look at what the last {@code poll} or {@code dispatch} gathered, and more events are about
     * to be delivered. This comes once between two of those calls: at the start of the second, or of an earlier wait
     * (for a frame, a roundtrip, a new window), whose events thereby count towards the second.
     */
    void beforePoll();

    /** The {@link System#nanoTime()} at which {@link #afterDispatch} is needed, or {@code Long.MAX_VALUE} for never. */
    long nextDeadlineNanos();

    /** Follows every batch of events, in every kind of wait, and every deadline. It may call listeners. */
    void afterDispatch();
}
