package dev.waylark.toolkit.timing;

/**
 * A frame that {@link FrameTiming} followed. It is valid only during the call that delivers it. Only the toolkit
 * implements this interface, and it may gain methods.
 */
public interface SubmittedFrame {
    /** {@return its number, counting from 1, as {@link FrameTiming#submittedCount()} gave it after the submission} */
    long number();

    /** {@return when it was handed over, on the clock of {@link FrameTiming#nowNanos()}} */
    long submittedNanos();
}
