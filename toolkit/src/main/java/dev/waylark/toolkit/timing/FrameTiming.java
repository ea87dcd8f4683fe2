package dev.waylark.toolkit.timing;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandException;
import dev.waylark.internal.clock.SystemClocks;
import dev.waylark.protocol.presentationtime.WpPresentation;
import dev.waylark.protocol.presentationtime.WpPresentationFeedback;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.extension.Submissions;
import java.util.ArrayDeque;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Measures when a surface's frames reach the screen, and predicts when the next one can.
 *
 * {@snippet :
 * FrameTiming timing = FrameTiming.open(window);
 * while (running) {
 *     drawSceneAt(timing.nextRefreshNanos());
 *     window.awaitFrame();
 * }
 * System.out.println(timing.missedCount());
 * }
 *
 * <p>All times are nanoseconds on the compositor's presentation clock, which {@link #nowNanos()} reads and which need
 * not be that of {@link System#nanoTime()}. It only observes, so it also serves a surface that a driver presents. While
 * 256 frames await the compositor's word, further ones are only counted as submitted.
 *
 * <p>It is used on the thread that dispatches the surface's queue, and closes with the surface at the latest; then its
 * counts stay as they are. Opening one makes a roundtrip.
 */
public final class FrameTiming implements AutoCloseable {
    /** Some compositors never answer, and a request for feedback cannot be taken back. */
    private static final int MOST_PENDING = 256;

    private final Scope scope = new Scope("FrameTiming");
    private final Listeners<FrameTimingListener> listeners = new Listeners<>();
    private final SystemClocks clocks = new SystemClocks();
    private final ArrayDeque<Feedback> pending = new ArrayDeque<>();
    private final WpPresentation proxy;
    private final WlSurface wlSurface;
    private final @Nullable AppSurface surface;
    private final Rhythm rhythm;
    private @Nullable Output lastOutput;
    private int clockId = -1;
    private long submitted;
    private long presented;
    private long discarded;
    private long missed;
    private long lastPresented;
    private long inputNanos = Feedback.NO_INPUT;
    private boolean idle;

    private FrameTiming(WpPresentation proxy, WlSurface wlSurface, @Nullable AppSurface surface) {
        this.proxy = scope.endWith(proxy).own(proxy);
        this.wlSurface = wlSurface;
        this.surface = surface;
        this.rhythm = new Rhythm(proxy.version() >= 2);
        proxy.setListener(new WpPresentation.Listener() {
            @Override
            public void clockId(int id) {
                clockId = id;
            }
        });
        scope.onClose(this::release);
        Extensions.greet(scope, this::start);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param surface a window, popup or layer surface, each of whose frames is followed from now on
     * @return its timing, or nothing if the compositor lacks presentation-time
     * @throws IllegalStateException if the surface is closed
     */
    public static Optional<FrameTiming> tryOpen(AppSurface surface) {
        return tryOpen(surface.wlSurface(), surface);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param surface any surface, perhaps a borrowed one, whose frames {@link #beforeCommit()} announces
     * @return its timing, or nothing if the compositor lacks presentation-time
     * @throws IllegalStateException if the surface is closed
     */
    public static Optional<FrameTiming> tryOpen(WlSurface surface) {
        return tryOpen(surface, null);
    }

    /**
     * Opens one.
     *
     * @param surface a window, popup or layer surface, each of whose frames is followed from now on
     * @return its timing
     * @throws MissingGlobalException if the compositor lacks presentation-time
     * @throws IllegalStateException if the surface is closed
     */
    public static FrameTiming open(AppSurface surface) {
        return tryOpen(surface).orElseThrow(FrameTiming::missing);
    }

    /**
     * Opens one.
     *
     * @param surface any surface, perhaps a borrowed one, whose frames {@link #beforeCommit()} announces
     * @return its timing
     * @throws MissingGlobalException if the compositor lacks presentation-time
     * @throws IllegalStateException if the surface is closed
     */
    public static FrameTiming open(WlSurface surface) {
        return tryOpen(surface).orElseThrow(FrameTiming::missing);
    }

    /**
     * Follows a bare surface's next commit. Call it just before that, or before {@code glfwSwapBuffers} or its like.
     *
     * @throws IllegalStateException if this is closed, or was opened on an {@link AppSurface}, which needs no call
     */
    public void beforeCommit() {
        Submissions.requireBare(surface, scope);
        submit();
    }

    /** {@return the time on the presentation clock, read without asking the compositor or allocating} */
    public long nowNanos() {
        return clocks.nanos(clockId);
    }

    /** {@return the presentation clock, as {@code clock_gettime} numbers it: 1 is monotonic, 4 is monotonic raw} */
    public int clockId() {
        return clockId;
    }

    /** {@return the latest {@link PresentedFrame#refreshNanos()}, or 0 before the first; see {@link OutputTiming}} */
    public long refreshNanos() {
        return rhythm.period();
    }

    /**
     * Tells whether the monitor keeps no fixed beat. That is so if the compositor gives no refresh period, or if under
     * version 2 it gives one that synchronised frames do not keep to.
     *
     * @return false also before the first frame is presented
     */
    public boolean isVariableRefresh() {
        return rhythm.isVariable();
    }

    /** {@return as {@link #nextRefreshNanos(long)}, from now} */
    public long nextRefreshNanos() {
        return nextRefreshNanos(nowNanos());
    }

    /**
     * Predicts a refresh. A compositor needs a frame some milliseconds before the refresh that shows it.
     *
     * @param afterNanos such as when the frame will be ready
     * @return the first refresh after that; with variable refresh, the earliest moment from then on that the period
     *     allows; and with no period known, that time itself
     */
    public long nextRefreshNanos(long afterNanos) {
        return rhythm.nextAfter(afterNanos);
    }

    /**
     * Notes that the next frame shows the effect of an event, for {@link PresentedFrame#inputLatencyNanos()}.
     *
     * @param event a key, pointer or touch event; a synthetic one has no time of its own, and is ignored
     * @return whether it will be measured
     * @see #markInput(long)
     */
    public boolean markInput(InputEvent event) {
        return !event.isSynthetic() && markInput(event.timeNanos());
    }

    /**
     * Notes that the next frame shows the effect of some input. If that frame is discarded, the one after it inherits
     * the input. It allocates nothing.
     *
     * @param eventNanos an event's time on the compositor's input clock; wrapped milliseconds times a million will do
     * @return whether it will be measured: false if no system clock puts that time within the last ten seconds
     */
    public boolean markInput(long eventNanos) {
        long age = InputAge.of(eventNanos, clocks);
        if (age == InputAge.UNKNOWN || isClosed()) {
            return false;
        }
        inputNanos = Math.min(inputNanos, nowNanos() - age);
        return true;
    }

    /** Notes that the program rests, or rested, on purpose, so that the gap before the next frame counts as no miss. */
    public void markIdle() {
        idle = true;
    }

    /** {@return how many frames have been submitted, which is the latest one's {@link SubmittedFrame#number()}} */
    public long submittedCount() {
        return submitted;
    }

    /** {@return how many frames reached the screen} */
    public long presentedCount() {
        return presented;
    }

    /** {@return how many frames were never shown} */
    public long discardedCount() {
        return discarded;
    }

    /**
     * Counts the refreshes that went by between presented frames with nothing new. None is counted while the refresh is
     * variable, across a change of monitor or mode, or after {@link #markIdle()}.
     *
     * @return the total
     */
    public long missedCount() {
        return missed;
    }

    /**
     * Follows the frames from now on.
     *
     * @param listener joins any others
     */
    public void addListener(FrameTimingListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the frames.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(FrameTimingListener listener) {
        listeners.remove(listener);
    }

    /** {@return the protocol object; closing it closes this} */
    public WpPresentation wpPresentation() {
        return proxy;
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Stops measuring. Frames still under way are not reported. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "FrameTiming[presented " + presented + ", discarded " + discarded + ", missed " + missed + ", "
                + (isVariableRefresh() ? "variable refresh" : "refresh " + refreshNanos() + " ns") + scope.suffix();
    }

    void presented(Feedback frame, @Nullable WlOutput monitor) {
        pending.remove(frame);
        boolean vsync = frame.flags().contains(WpPresentationFeedback.Kind.VSYNC);
        long gap = rhythm.advance(frame.timeNanos(), frame.refreshNanos(), frame.sequence(), vsync, monitor);
        frame.missed = frame.afterRest ? 0 : gap;
        missed += frame.missed;
        presented++;
        lastPresented = Math.max(lastPresented, frame.number());
        listeners.fire(FrameTimingListener::presented, frame);
    }

    void discarded(Feedback frame) {
        pending.remove(frame);
        discarded++;
        if (frame.number() > lastPresented) {
            bequeath(frame);
        }
        listeners.fire(FrameTimingListener::discarded, frame);
    }

    @Nullable
    Output outputOf(WlOutput bound) {
        if (surface != null && (lastOutput == null || !lastOutput.wlOutput().equals(bound))) {
            lastOutput = surface.toolkit().outputs().stream()
                    .filter(output -> output.wlOutput().equals(bound))
                    .findFirst()
                    .orElse(null);
        }
        return lastOutput;
    }

    /** What a discarded frame would have shown first, the frame after it does. */
    private void bequeath(Feedback frame) {
        for (Feedback heir : pending) {
            if (heir.number() > frame.number()) {
                heir.inputNanos = Math.min(heir.inputNanos, frame.inputNanos);
                heir.afterRest |= frame.afterRest;
                return;
            }
        }
        inputNanos = Math.min(inputNanos, frame.inputNanos);
        idle |= frame.afterRest;
    }

    private void start() {
        scope.endWith(wlSurface);
        if (surface != null) {
            surface.toolkit().roundtrip();
        } else {
            wlSurface.queue().roundtrip();
        }
        if (!isClosed() && nowNanos() == SystemClocks.UNREADABLE) {
            throw new WaylandException("The compositor times its frames on clock " + clockId
                    + ", which this system cannot read. Pace frames with frame callbacks.");
        }
        Submissions.follow(surface, scope, this::submit);
    }

    private void submit() {
        submitted++;
        if (pending.size() >= MOST_PENDING) {
            inputNanos = Feedback.NO_INPUT;
            idle = true;
            return;
        }
        Feedback frame = new Feedback(this, proxy.feedback(wlSurface), submitted, nowNanos(), inputNanos);
        frame.afterRest = idle;
        frame.proxy.setListener(frame);
        pending.add(frame);
        inputNanos = Feedback.NO_INPUT;
        idle = false;
    }

    private void release() {
        listeners.clear();
        while (!pending.isEmpty()) {
            pending.removeLast().proxy.close();
        }
    }

    private static Optional<FrameTiming> tryOpen(WlSurface wlSurface, @Nullable AppSurface surface) {
        return wlSurface
                .queue()
                .tryBind(WpPresentation.INTERFACE, 2)
                .map(proxy -> new FrameTiming(proxy, wlSurface, surface));
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("presentation timing", WpPresentation.INTERFACE);
    }
}
