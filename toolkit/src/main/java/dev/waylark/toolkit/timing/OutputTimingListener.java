package dev.waylark.toolkit.timing;

/**
 * Hears of changes to an {@link OutputTiming}.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface OutputTimingListener {
    /**
     * The period or the phase changed.
     *
     * @param timing has the new values
     */
    default void timingChanged(OutputTiming timing) {}
}
