package dev.waylark.toolkit.internal.loop;

/** Work that rides on the toolkit's loop, such as timers. */
public interface LoopHook {
    /** The {@link System#nanoTime()} at which {@link #afterDispatch} is needed, or {@code Long.MAX_VALUE} for never. */
    long nextDeadlineNanos();

    /** Follows every batch of events, in every kind of wait, and every deadline. It may call listeners. */
    void afterDispatch();

    /** The toolkit is closing. */
    default void loopClosed() {}
}
