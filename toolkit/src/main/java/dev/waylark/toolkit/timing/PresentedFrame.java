package dev.waylark.toolkit.timing;

import dev.waylark.protocol.presentationtime.WpPresentationFeedback;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.toolkit.Output;
import java.util.Optional;

/**
 * A frame that reached the screen. It is valid only during the call that delivers it. Times are nanoseconds on the
 * clock of {@link FrameTiming#nowNanos()}. Only the toolkit implements this interface, and it may gain methods.
 */
public interface PresentedFrame extends SubmittedFrame {
    /** {@return when it turned into light} */
    long timeNanos();

    /**
     * Gives the compositor's estimate of the time until the next refresh. Where the rate is variable, version 1 of the
     * protocol gives 0, and version 2 may instead give a rate of its choice, such as the fastest.
     *
     * @return nanoseconds, or 0 if there is no useful estimate
     */
    long refreshNanos();

    /** {@return the monitor's count of refreshes, unsigned, or 0 if it keeps none} */
    long sequence();

    /** {@return how it was shown and timed, which tells how far to trust the time} */
    WpPresentationFeedback.Kind flags();

    /** {@return the monitor that it was timed on, if the compositor named one of the toolkit's} */
    Optional<Output> output();

    /** {@return the monitor that it was timed on, if the compositor named one that this display has bound} */
    Optional<WlOutput> wlOutput();

    /** {@return what the gap before this frame added to {@link FrameTiming#missedCount()}} */
    long missedRefreshes();

    /** {@return whether this frame is the first to show some {@linkplain FrameTiming#markInput(long) marked input}} */
    boolean hasInputLatency();

    /** {@return the time from the oldest such input to {@link #timeNanos()}, or 0 if there is none} */
    long inputLatencyNanos();
}
