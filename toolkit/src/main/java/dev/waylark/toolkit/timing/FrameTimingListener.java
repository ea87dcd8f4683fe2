package dev.waylark.toolkit.timing;

/**
 * Hears what became of each frame that a {@link FrameTiming} follows. Its counts already include the frame.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface FrameTimingListener {
    /**
     * A frame reached the screen.
     *
     * @param frame when and how
     */
    default void presented(PresentedFrame frame) {}

    /**
     * A frame was never shown, as when a newer one replaced it first.
     *
     * @param frame which
     */
    default void discarded(SubmittedFrame frame) {}
}
