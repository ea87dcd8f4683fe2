package dev.waylark.toolkit.timing;

import dev.waylark.protocol.vsyncfeedback.v1.ZcrVsyncFeedbackV1;
import dev.waylark.protocol.vsyncfeedback.v1.ZcrVsyncTimingV1;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A monitor's rhythm, known before any frame is submitted. Chromium's vsync feedback gives the period and the phase.
 * Without it the monitor's mode gives the period alone, so there is one of these on every compositor. Times are on the
 * clock of {@link System#nanoTime()}.
 *
 * <p>It is used on the toolkit's thread, and closes with the output at the latest; then it keeps its last values.
 */
public final class OutputTiming implements AutoCloseable {
    private static final long MICROSECOND = 1000;

    private final Scope scope = new Scope("OutputTiming");
    private final Listeners<OutputTimingListener> listeners = new Listeners<>();
    private final Output output;
    private @Nullable ZcrVsyncTimingV1 subscription;
    private boolean hasPhase;
    private long timebase;
    private long period;

    private final class Events implements ZcrVsyncTimingV1.Listener, OutputListener {
        /** Unlike every other protocol, this one sends the low halves first, and counts microseconds. */
        @Override
        public void update(int timebaseLow, int timebaseHigh, int intervalLow, int intervalHigh) {
            long interval = Extensions.join(intervalHigh, intervalLow);
            hasPhase = interval > 0 && interval <= Long.MAX_VALUE / MICROSECOND;
            timebase = Extensions.join(timebaseHigh, timebaseLow) * MICROSECOND;
            period = hasPhase ? interval * MICROSECOND : modePeriod();
            listeners.fire(OutputTimingListener::timingChanged, OutputTiming.this);
        }

        @Override
        public void changed(Output changed) {
            if (!hasPhase && period != modePeriod()) {
                period = modePeriod();
                listeners.fire(OutputTimingListener::timingChanged, OutputTiming.this);
            }
        }
    }

    private OutputTiming(Toolkit toolkit, Output output) {
        this.output = output;
        this.period = modePeriod();
        Events events = new Events();
        scope.endWith(output.wlOutput()).onClose(listeners::clear);
        toolkit.addOutputListener(events);
        scope.onClose(() -> toolkit.removeOutputListener(events));
        if (toolkit.supports(ZcrVsyncFeedbackV1.INTERFACE)) {
            try (ZcrVsyncFeedbackV1 feedback = toolkit.display().bind(ZcrVsyncFeedbackV1.INTERFACE, 1)) {
                subscription = scope.own(feedback.getVsyncTiming(output.wlOutput()));
                subscription.setListener(events);
            }
            Extensions.greet(scope, toolkit::roundtrip);
        }
    }

    /**
     * Opens one. With vsync feedback, that makes a roundtrip.
     *
     * @param toolkit whose loop delivers the events
     * @param output one of its monitors
     * @return the monitor's timing
     * @throws IllegalStateException if the monitor has been removed
     */
    public static OutputTiming open(Toolkit toolkit, Output output) {
        Extensions.requireUsable(output.wlOutput(), toolkit.display());
        return new OutputTiming(toolkit, output);
    }

    /** {@return the monitor} */
    public Output output() {
        return output;
    }

    /** {@return the time between refreshes, or 0 if the monitor has no fixed rate} */
    public long refreshNanos() {
        return period;
    }

    /** {@return whether the moments of the refreshes are known, and not only the time between them} */
    public boolean hasPhase() {
        return hasPhase;
    }

    /** {@return as {@link #nextRefreshNanos(long)}, from now} */
    public long nextRefreshNanos() {
        return nextRefreshNanos(System.nanoTime());
    }

    /**
     * Predicts a refresh.
     *
     * @param afterNanos such as when a frame will be ready
     * @return the first refresh after that or, without a {@linkplain #hasPhase() phase}, the latest that it can be
     */
    public long nextRefreshNanos(long afterNanos) {
        return Rhythm.beatAfter(afterNanos, hasPhase ? timebase : afterNanos, period);
    }

    /**
     * Follows the timing from now on.
     *
     * @param listener joins any others
     */
    public void addListener(OutputTimingListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the timing.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(OutputTimingListener listener) {
        listeners.remove(listener);
    }

    /** {@return the protocol object, if the compositor has vsync feedback} */
    public Optional<ZcrVsyncTimingV1> zcrVsyncTimingV1() {
        return Optional.ofNullable(subscription);
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Stops following the monitor. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "OutputTiming[" + output.name() + ", refresh " + period + " ns, from "
                + (hasPhase ? "vsync feedback" : "the mode") + scope.suffix();
    }

    private long modePeriod() {
        int millihertz = output.mode().refreshMillihertz();
        return millihertz <= 0 ? 0 : Math.round(1000.0 * Rhythm.SECOND / millihertz);
    }
}
