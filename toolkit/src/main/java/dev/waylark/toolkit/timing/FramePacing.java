package dev.waylark.toolkit.timing;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.committiming.v1.WpCommitTimerV1;
import dev.waylark.protocol.committiming.v1.WpCommitTimingManagerV1;
import dev.waylark.protocol.contenttype.v1.WpContentTypeManagerV1;
import dev.waylark.protocol.contenttype.v1.WpContentTypeV1;
import dev.waylark.protocol.fifo.v1.WpFifoManagerV1;
import dev.waylark.protocol.fifo.v1.WpFifoV1;
import dev.waylark.protocol.tearingcontrol.v1.WpTearingControlManagerV1;
import dev.waylark.protocol.tearingcontrol.v1.WpTearingControlV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.extension.Submissions;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Tells the compositor how to schedule a surface's frames: their kind of content, whether they may tear, whether each
 * must be shown, and when. Each of the four is a protocol of its own, so ask before using one: where it is lacking,
 * turning it on throws {@link MissingGlobalException}. It never commits, and a change applies with the next frame.
 *
 * <p>EGL and Vulkan drivers use the last three themselves, and a second user ends the connection. So those are refused
 * with {@link IllegalStateException} on an {@link AppSurface} that a driver presents. Handing one to a driver turns
 * them off. On a bare surface, who presents is the caller's to know.
 *
 * <p>It is used on the thread that presents, and closes with the surface at the latest; then what would change it
 * throws {@link IllegalStateException}.
 */
public final class FramePacing implements AutoCloseable {
    private static final long UNTIMED = -1;
    private static final WaylandInterface<?>[] PROTOCOLS = {
        WpContentTypeManagerV1.INTERFACE,
        WpTearingControlManagerV1.INTERFACE,
        WpFifoManagerV1.INTERFACE,
        WpCommitTimingManagerV1.INTERFACE
    };

    private final Scope scope = new Scope("FramePacing");
    private final WlSurface wlSurface;
    private final @Nullable AppSurface surface;
    private @Nullable WpContentTypeV1 content;
    private @Nullable WpTearingControlV1 tearing;
    private @Nullable WpFifoV1 fifo;
    private @Nullable WpCommitTimerV1 timer;
    private WpContentTypeV1.Type contentType = WpContentTypeV1.Type.NONE;
    private long target = UNTIMED;

    private FramePacing(WlSurface wlSurface, @Nullable AppSurface surface) {
        this.wlSurface = wlSurface;
        this.surface = surface;
        scope.endWithAlone(wlSurface);
        Submissions.follow(surface, scope, this::submit);
        if (surface != null) {
            SurfaceListener handOver = new SurfaceListener() {
                @Override
                public void driverAttaching(AppSurface handed) {
                    leaveToDriver();
                }
            };
            surface.addListener(handOver);
            scope.onClose(() -> surface.removeListener(handOver));
        }
    }

    /**
     * Opens one if the compositor can.
     *
     * @param surface a window, popup or layer surface
     * @return its pacing, with nothing asked for yet, or nothing if the compositor lacks all four protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static Optional<FramePacing> tryOpen(AppSurface surface) {
        return tryOpen(surface.wlSurface(), surface);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param surface any surface, whose frames {@link #beforeCommit()} announces
     * @return its pacing, with nothing asked for yet, or nothing if the compositor lacks all four protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static Optional<FramePacing> tryOpen(WlSurface surface) {
        return tryOpen(surface, null);
    }

    /**
     * Opens one.
     *
     * @param surface a window, popup or layer surface
     * @return its pacing, with nothing asked for yet
     * @throws MissingGlobalException if the compositor lacks all four protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static FramePacing open(AppSurface surface) {
        return tryOpen(surface).orElseThrow(FramePacing::missing);
    }

    /**
     * Opens one.
     *
     * @param surface any surface, whose frames {@link #beforeCommit()} announces
     * @return its pacing, with nothing asked for yet
     * @throws MissingGlobalException if the compositor lacks all four protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static FramePacing open(WlSurface surface) {
        return tryOpen(surface).orElseThrow(FramePacing::missing);
    }

    /** {@return whether the compositor has what {@link #setContentType} needs} */
    public boolean supportsContentType() {
        return Extensions.offered(wlSurface.display(), WpContentTypeManagerV1.INTERFACE);
    }

    /** {@return whether the compositor has what {@link #setTearingAllowed} needs} */
    public boolean supportsTearing() {
        return Extensions.offered(wlSurface.display(), WpTearingControlManagerV1.INTERFACE);
    }

    /** {@return whether the compositor has what {@link #setFifo} needs} */
    public boolean supportsFifo() {
        return Extensions.offered(wlSurface.display(), WpFifoManagerV1.INTERFACE);
    }

    /** {@return whether the compositor has what {@link #setTargetNanos} needs} */
    public boolean supportsTargetTime() {
        return Extensions.offered(wlSurface.display(), WpCommitTimingManagerV1.INTERFACE);
    }

    /**
     * Says what the surface shows. A compositor may then pick a monitor's game mode, or variable refresh.
     *
     * @param type a photo, a video, a game or none of them
     * @throws IllegalArgumentException if the protocol has no such type
     */
    public void setContentType(WpContentTypeV1.Type type) {
        scope.requireOpen("set the content type");
        if (!type.isKnown()) {
            throw new IllegalArgumentException(type + " is no content type. Use a constant of WpContentTypeV1.Type.");
        }
        if (type.equals(WpContentTypeV1.Type.NONE)) {
            content = drop(content);
        } else {
            if (content == null) {
                content = extend(WpContentTypeManagerV1.INTERFACE, WpContentTypeManagerV1::getSurfaceContentType);
            }
            content.setContentType(type);
        }
        contentType = type;
    }

    /** {@return what the surface is said to show} */
    public WpContentTypeV1.Type contentType() {
        return contentType;
    }

    /**
     * Trades a whole picture for latency. The compositor is free to ignore it.
     *
     * @param allowed whether a frame may be shown in the middle of a refresh
     */
    public void setTearingAllowed(boolean allowed) {
        scope.requireOpen("change tearing");
        if (!allowed) {
            tearing = drop(tearing);
        } else if (tearing == null) {
            requireNoDriver("tearing");
            tearing = extend(WpTearingControlManagerV1.INTERFACE, WpTearingControlManagerV1::getTearingControl);
            tearing.setPresentationHint(WpTearingControlV1.PresentationHint.ASYNC);
        }
    }

    /** {@return whether frames may tear} */
    public boolean isTearingAllowed() {
        return tearing != null;
    }

    /**
     * Makes frames queue, so that each is shown for at least one refresh and none replaces another. A compositor may
     * ignore this for a covered surface, so it is no substitute for waiting between frames.
     *
     * @param on whether they queue
     */
    public void setFifo(boolean on) {
        scope.requireOpen("change the queueing of frames");
        if (!on) {
            fifo = drop(fifo);
        } else if (fifo == null) {
            requireNoDriver("the queueing of frames");
            fifo = extend(WpFifoManagerV1.INTERFACE, WpFifoManagerV1::getFifo);
        }
    }

    /** {@return whether frames queue} */
    public boolean isFifo() {
        return fifo != null;
    }

    /**
     * Holds the next frame back until a time, and with it all that is committed after it. A second call before that
     * frame replaces the first.
     *
     * @param timeNanos on the clock of {@link FrameTiming#nowNanos()}; a time in the past, such as 0, holds nothing back
     * @throws IllegalArgumentException if the time is negative
     */
    public void setTargetNanos(long timeNanos) {
        scope.requireOpen("time a frame");
        if (timeNanos < 0) {
            throw new IllegalArgumentException("A target time cannot be negative, but is " + timeNanos);
        }
        requireNoDriver("the timing of frames");
        if (timer == null) {
            timer = extend(WpCommitTimingManagerV1.INTERFACE, WpCommitTimingManagerV1::getTimer);
        }
        target = timeNanos;
    }

    /**
     * Applies the queueing and the target time to a bare surface's next commit. Call it once, just before that.
     *
     * @throws IllegalStateException if this was opened on an {@link AppSurface}, which needs no call
     */
    public void beforeCommit() {
        Submissions.requireBare(surface, scope);
        submit();
    }

    /** {@return the protocol object, while a content type is set} */
    public Optional<WpContentTypeV1> wpContentTypeV1() {
        return Optional.ofNullable(content);
    }

    /** {@return the protocol object, while tearing is allowed} */
    public Optional<WpTearingControlV1> wpTearingControlV1() {
        return Optional.ofNullable(tearing);
    }

    /** {@return the protocol object, while frames queue} */
    public Optional<WpFifoV1> wpFifoV1() {
        return Optional.ofNullable(fifo);
    }

    /** {@return the protocol object, once a target time has been set} */
    public Optional<WpCommitTimerV1> wpCommitTimerV1() {
        return Optional.ofNullable(timer);
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Goes back to the compositor's own scheduling from the next frame on. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "FramePacing[content " + contentType + (isTearingAllowed() ? ", tearing" : ", vsync")
                + (isFifo() ? ", FIFO" : "") + (target == UNTIMED ? "" : ", next frame at " + target + " ns")
                + scope.suffix();
    }

    private void submit() {
        if (fifo != null) {
            fifo.waitBarrier();
            fifo.setBarrier();
        }
        if (timer != null && target != UNTIMED) {
            long seconds = target / Rhythm.SECOND;
            timer.setTimestamp((int) (seconds >>> Integer.SIZE), (int) seconds, (int) (target % Rhythm.SECOND));
            target = UNTIMED;
        }
    }

    private void leaveToDriver() {
        tearing = drop(tearing);
        fifo = drop(fifo);
        timer = drop(timer);
        target = UNTIMED;
    }

    private void requireNoDriver(String what) {
        if (surface != null && surface.isDriverPresented()) {
            throw new IllegalStateException("A driver presents " + surface + " and controls " + what
                    + ". Use its swap interval or present mode.");
        }
    }

    /** In all four protocols an extension outlives the global that made it. */
    private <M extends WaylandProxy, T extends WaylandProxy> T extend(
            WaylandInterface<M> global, BiFunction<M, WlSurface, T> request) {
        try (M manager = wlSurface.queue().bind(global, 1)) {
            return scope.own(request.apply(manager, wlSurface));
        }
    }

    private static <T extends WaylandProxy> @Nullable T drop(@Nullable T extension) {
        if (extension != null) {
            extension.close();
        }
        return null;
    }

    private static Optional<FramePacing> tryOpen(WlSurface wlSurface, @Nullable AppSurface surface) {
        return Arrays.stream(PROTOCOLS).anyMatch(type -> Extensions.offered(wlSurface.display(), type))
                ? Optional.of(new FramePacing(wlSurface, surface))
                : Optional.empty();
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("frame pacing", PROTOCOLS);
    }
}
