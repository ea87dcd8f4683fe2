package dev.waylark.toolkit.color;

/**
 * Hears of changes to an {@link OutputColor}.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface OutputColorListener {
    /**
     * The monitor is driven in another encoding, as when HDR is switched on.
     *
     * @param color gives the new {@link OutputColor#description()}
     */
    default void descriptionChanged(OutputColor color) {}
}
