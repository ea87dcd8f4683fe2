package dev.waylark.toolkit;

/**
 * Hears of monitors that come, change and go.
 *
 * @see Toolkit#addOutputListener
 */
public interface OutputListener {
    /**
     * A monitor was plugged in.
     *
     * @param output the monitor, fully described
     */
    default void added(Output output) {}

    /**
     * A monitor's mode, scale, position or description changed.
     *
     * @param output the monitor, in its new state
     */
    default void changed(Output output) {}

    /**
     * A monitor was unplugged.
     *
     * @param output the monitor, which keeps its last state
     */
    default void removed(Output output) {}
}
