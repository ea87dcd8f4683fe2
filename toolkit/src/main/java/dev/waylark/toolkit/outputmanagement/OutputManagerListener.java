package dev.waylark.toolkit.outputmanagement;

/**
 * Hears of changes to an {@link OutputManager}.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface OutputManagerListener {
    /**
     * A monitor came, went or changed.
     *
     * @param manager has the new {@link OutputManager#heads()}
     */
    default void headsChanged(OutputManager manager) {}

    /**
     * The compositor withdrew the manager, which closes after this call.
     *
     * @param manager the manager
     */
    default void finished(OutputManager manager) {}
}
