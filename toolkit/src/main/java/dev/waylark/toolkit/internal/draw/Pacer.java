package dev.waylark.toolkit.internal.draw;

import dev.waylark.EventQueue;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.loop.Loop;
import org.jspecify.annotations.Nullable;

/**
 * The compositor's answers to a GL context's frames. They arrive on a queue of their own, so the thread that swaps
 * needs no other, and runs no listener. Only that thread calls this, but for {@link #wake} and {@link #close}.
 */
final class Pacer {
    private final EventQueue queue;
    private final WlSurface wlSurface;
    private final WlDisplay wlDisplay;
    private final Answer frame = new Answer();
    private final Answer sync = new Answer();
    private long commits;

    /** How many of the commits the compositor is known to have read. */
    private long read;

    Pacer(WlSurface surface) {
        queue = surface.display().createQueue("gl");
        wlSurface = queue.wrap(surface);
        wlDisplay = queue.wrap(surface.display().wlDisplay());
    }

    boolean isFrameDue() {
        return frame.callback == null;
    }

    /** Until then the driver's next swap would wait for the compositor, and with no bound if that is frozen. */
    boolean hasCaughtUp() {
        return read == commits;
    }

    void askToCatchUp() {
        if (sync.callback == null) {
            sync.expect(wlDisplay.sync());
        }
    }

    /** A compositor may never answer the frame callback of a surface that has been off the screen. */
    void forgetFrame() {
        if (frame.callback != null) {
            frame.callback.close();
            frame.callback = null;
        }
    }

    void beforeCommit() {
        commits++;
        // One at a time, or a covered window would pile them up.
        if (frame.callback == null) {
            frame.expect(wlSurface.frame());
        }
    }

    void flush() {
        queue.flush();
    }

    void poll() {
        queue.poll();
    }

    /** Returns at an answer or a {@link #wake}, and perhaps before. */
    void await(long nanos) {
        queue.dispatch(Loop.slice(nanos));
    }

    void wake() {
        queue.wakeup();
    }

    boolean isClosed() {
        return queue.isClosed() || wlSurface.isClosed();
    }

    void close() {
        queue.close();
    }

    private final class Answer implements WlCallback.Listener {
        @Nullable
        WlCallback callback;

        private long follows;

        void expect(WlCallback next) {
            follows = commits;
            callback = next;
            next.setListener(this);
        }

        @Override
        public void done(int data) {
            callback = null;
            read = Math.max(read, follows);
        }
    }
}
