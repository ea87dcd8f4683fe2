package dev.waylark.toolkit.timing;

import dev.waylark.protocol.presentationtime.WpPresentationFeedback;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One frame, from its submission to the compositor's word on it. */
final class Feedback implements WpPresentationFeedback.Listener, PresentedFrame {
    /** Later than any time, so that the oldest input is a minimum. */
    static final long NO_INPUT = Long.MAX_VALUE;

    final WpPresentationFeedback proxy;
    long inputNanos;
    long missed;
    boolean afterRest;

    private final FrameTiming timing;
    private final long number;
    private final long submittedNanos;
    private long timeNanos;
    private long refreshNanos;
    private long sequence;
    private WpPresentationFeedback.@Nullable Kind flags;
    private @Nullable WlOutput wlOutput;
    private @Nullable Output output;

    Feedback(FrameTiming timing, WpPresentationFeedback proxy, long number, long submittedNanos, long inputNanos) {
        this.timing = timing;
        this.proxy = proxy;
        this.number = number;
        this.submittedNanos = submittedNanos;
        this.inputNanos = inputNanos;
    }

    /** It comes once for each binding of the monitor, other libraries' too, and the toolkit's own is the best. */
    @Override
    public void syncOutput(@Nullable WlOutput bound) {
        if (bound != null && output == null) {
            output = timing.outputOf(bound);
            if (output != null || wlOutput == null) {
                wlOutput = bound;
            }
        }
    }

    @Override
    public void presented(
            int secondsHigh,
            int secondsLow,
            int nanos,
            int refresh,
            int sequenceHigh,
            int sequenceLow,
            WpPresentationFeedback.Kind kind) {
        timeNanos = Extensions.join(secondsHigh, secondsLow) * Rhythm.SECOND + Integer.toUnsignedLong(nanos);
        refreshNanos = Integer.toUnsignedLong(refresh);
        sequence = Extensions.join(sequenceHigh, sequenceLow);
        flags = kind;
        timing.presented(this, wlOutput);
    }

    @Override
    public void discarded() {
        timing.discarded(this);
    }

    @Override
    public long number() {
        return number;
    }

    @Override
    public long submittedNanos() {
        return submittedNanos;
    }

    @Override
    public long timeNanos() {
        return timeNanos;
    }

    @Override
    public long refreshNanos() {
        return refreshNanos;
    }

    @Override
    public long sequence() {
        return sequence;
    }

    @Override
    public WpPresentationFeedback.Kind flags() {
        return flags != null ? flags : WpPresentationFeedback.Kind.of(0);
    }

    @Override
    public Optional<Output> output() {
        return Optional.ofNullable(output);
    }

    @Override
    public Optional<WlOutput> wlOutput() {
        return Optional.ofNullable(wlOutput);
    }

    @Override
    public long missedRefreshes() {
        return missed;
    }

    @Override
    public boolean hasInputLatency() {
        return inputNanos != NO_INPUT;
    }

    @Override
    public long inputLatencyNanos() {
        return hasInputLatency() ? timeNanos - inputNanos : 0;
    }

    @Override
    public String toString() {
        if (flags == null) {
            return "SubmittedFrame[" + number + " at " + submittedNanos + " ns]";
        }
        return "PresentedFrame[" + number + " at " + timeNanos + " ns, refresh " + refreshNanos + " ns, sequence "
                + Long.toUnsignedString(sequence) + ", flags " + flags + (output == null ? "" : ", " + output.name())
                + (missed == 0 ? "" : ", missed " + missed)
                + (hasInputLatency() ? ", input latency " + inputLatencyNanos() + " ns]" : "]");
    }
}
