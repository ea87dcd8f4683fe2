package dev.waylark.toolkit.protection;

/**
 * Hears of changes to a {@link ContentProtection}.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface ContentProtectionListener {
    /**
     * The compositor reported another level, as after a monitor was plugged in.
     *
     * @param protection has the new {@link ContentProtection#status()}
     */
    default void statusChanged(ContentProtection protection) {}
}
