package dev.waylark.toolkit.color;

/**
 * Hears of changes to a {@link SurfaceColor}.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface SurfaceColorListener {
    /**
     * The compositor prefers another description, as after a move to another monitor.
     *
     * @param color gives the new {@link SurfaceColor#preferred()} one
     * @param identity its {@link ImageDescription#identity()}, so that one already held need not be fetched
     */
    default void preferredChanged(SurfaceColor color, long identity) {}
}
