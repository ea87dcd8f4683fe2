package dev.waylark.toolkit.internal.surface;

import dev.waylark.EventQueue;
import dev.waylark.WaylandException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.presentationtime.WpPresentation;
import dev.waylark.protocol.presentationtime.WpPresentationFeedback;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.loop.Globals;
import java.time.Duration;

/**
 * Takes a surface's buffer away, and waits until the compositor has got that far. A commit waits behind earlier ones
 * that are paced, timed or still being rendered, but a request for a role does not, and is fatal while a buffer remains.
 *
 * <p>No event says that a commit was applied. But its presentation feedback is discarded once the next has replaced it.
 */
final class BufferDrop implements WpPresentationFeedback.Listener {
    private static final long SECOND = 1_000_000_000;
    /** For frames that are paced or timed. */
    private static final long QUEUED_SECONDS = 10;
    /** Where nothing but rendering holds a commit back, a compositor that says nothing is taken to have got there. */
    private static final long RENDERING_NANOS = SECOND / 4;

    private boolean replaced;

    private BufferDrop() {}

    /** It runs no listener. */
    static void perform(Surface surface, Globals globals) {
        WlSurface wlSurface = surface.wlSurface();
        if (!globals.offers("wp_presentation")) {
            commitNothing(wlSurface);
            return;
        }
        boolean queues = globals.offers("wp_fifo_manager_v1") || globals.offers("wp_commit_timing_manager_v1");
        BufferDrop drop = new BufferDrop();
        try (EventQueue queue = wlSurface.display().createQueue("unmapping");
                WpPresentation presentation = queue.bind(WpPresentation.INTERFACE, 1);
                WpPresentationFeedback feedback = presentation.feedback(wlSurface)) {
            feedback.setListener(drop);
            commitNothing(wlSurface);
            commitNothing(wlSurface);
            long start = System.nanoTime();
            long patience = queues ? QUEUED_SECONDS * SECOND : RENDERING_NANOS;
            for (long left = patience; left > 0 && !drop.replaced; left = Waits.remaining(start, patience)) {
                queue.dispatch(Duration.ofNanos(left));
            }
        }
        if (queues && !drop.replaced) {
            throw new WaylandException(
                    "Cannot show " + surface + ": the compositor still holds back its earlier frames after "
                            + QUEUED_SECONDS + " seconds. Check that none has a target time that far ahead.");
        }
    }

    @Override
    public void discarded() {
        replaced = true;
    }

    @Override
    public void presented(
            int secondsHigh,
            int secondsLow,
            int nanos,
            int refresh,
            int countHigh,
            int countLow,
            WpPresentationFeedback.Kind flags) {
        replaced = true;
    }

    private static void commitNothing(WlSurface wlSurface) {
        wlSurface.attach(null, 0, 0);
        wlSurface.commit();
    }
}
