package dev.waylark.toolkit.capture;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandException;
import dev.waylark.protocol.extforeigntoplevellist.v1.ExtForeignToplevelHandleV1;
import dev.waylark.protocol.extimagecapturesource.v1.ExtImageCaptureSourceV1;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/**
 * A stream of pictures of a monitor, a region of one, or a window. Its {@link Builder} also takes single ones.
 *
 * {@snippet :
 * Output output = toolkit.outputs().getFirst();
 * CapturedFrame picture = ScreenCapture.builder(toolkit, output).take();
 * int corner = picture.pixels()[0];
 * }
 *
 * <p>It uses ext-image-copy-capture, or else wlr-screencopy, which has no windows. It belongs to the toolkit's thread,
 * follows changes of size, scale and rotation, and closes with the display at the latest.
 */
public final class ScreenCapture implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Subject subject;
    private final Recording recording;

    /** What to capture. It can take any number of pictures, and open any number of streams. */
    public static final class Builder {
        private final Toolkit toolkit;
        private Subject subject;
        private boolean cursor;

        private Builder(Toolkit toolkit, Subject subject) {
            this.toolkit = requireNonNull(toolkit, "toolkit");
            this.subject = subject;
        }

        /**
         * Captures only a part of the monitor. What lies beyond the monitor's edges is left out.
         *
         * @param x the left edge, in logical units from the monitor's left edge
         * @param y the top edge, from the monitor's top edge
         * @param width the logical width
         * @param height the logical height
         * @return this
         * @throws IllegalArgumentException if nothing of the monitor is in the region
         * @throws IllegalStateException if this builder is for a window
         */
        public Builder region(int x, int y, int width, int height) {
            if (!(subject instanceof Subject.Screen screen)) {
                throw new IllegalStateException("A window is captured whole. Only a monitor has regions.");
            }
            Output output = screen.output();
            PixelArea region = new PixelArea(x, y, width, height);
            if (region.within(new PixelArea(0, 0, output.width(), output.height()))
                    .isEmpty()) {
                throw new IllegalArgumentException("The region " + width + "x" + height + " at " + x + "," + y
                        + " has nothing of " + output + ". Count from the monitor's own corner.");
            }
            subject = new Subject.Screen(output, region);
            return this;
        }

        /**
         * Sets whether the cursor is in the picture. A compositor that draws its cursor in software may show it anyway.
         *
         * @param shown false otherwise
         * @return this
         */
        public Builder cursor(boolean shown) {
            cursor = shown;
            return this;
        }

        /**
         * Takes one picture, and delivers events until it has come.
         *
         * @return the picture
         * @throws dev.waylark.MissingGlobalException if the compositor cannot capture this kind of thing
         * @throws WaylandException if it refuses, the monitor or the window goes, or ten seconds pass
         */
        public CapturedFrame take() {
            try (ScreenCapture capture = open()) {
                CompletableFuture<CapturedFrame> picture = new CompletableFuture<>();
                capture.addListener(new ScreenCaptureListener() {
                    @Override
                    public void captured(CapturedFrame frame) {
                        // At once, or a later frame of the same batch would overwrite this one.
                        capture.recording.scope.close();
                        picture.complete(frame);
                    }

                    @Override
                    public void stopped(ScreenCapture stream, String reason) {
                        picture.completeExceptionally(new WaylandException(reason));
                    }
                });
                long deadline = System.nanoTime() + PATIENCE.toNanos();
                while (!picture.isDone()) {
                    long left = deadline - System.nanoTime();
                    if (left <= 0) {
                        throw new WaylandException("Cannot capture " + subject + ": no picture came within "
                                + PATIENCE.toSeconds() + " seconds. Check that the monitor is switched on.");
                    }
                    toolkit.display().dispatch(Duration.ofNanos(left));
                }
                if (picture.isCompletedExceptionally()) {
                    throw new WaylandException(
                            String.valueOf(picture.exceptionNow().getMessage()));
                }
                return picture.resultNow();
            }
        }

        /**
         * Starts a stream. Add a listener before the toolkit next delivers events, or it misses the first frame.
         *
         * @return the stream, for the caller to close
         * @throws dev.waylark.MissingGlobalException if the compositor cannot capture this kind of thing
         * @throws IllegalStateException if the monitor has been unplugged, or the window's handle is closed
         */
        public ScreenCapture open() {
            return new ScreenCapture(toolkit, subject, cursor);
        }

        @Override
        public String toString() {
            return "ScreenCapture.Builder[" + subject + "]";
        }
    }

    private ScreenCapture(Toolkit toolkit, Subject subject, boolean cursor) {
        this.subject = subject;
        this.recording = new Recording(this, toolkit, subject, cursor);
    }

    /**
     * Starts describing a capture of a monitor.
     *
     * @param toolkit the toolkit that the monitor is from
     * @param output the monitor
     * @return a builder for all of it, without the cursor
     */
    public static Builder builder(Toolkit toolkit, Output output) {
        return new Builder(toolkit, new Subject.Screen(requireNonNull(output, "output"), null));
    }

    /**
     * Starts describing a capture of any program's window, whatever covers it.
     *
     * @param toolkit a toolkit on the handle's display
     * @param window a handle from {@code ExtForeignToplevelListV1}
     * @return a builder without the cursor
     */
    public static Builder builder(Toolkit toolkit, ExtForeignToplevelHandleV1 window) {
        return new Builder(toolkit, new Subject.Toplevel(requireNonNull(window, "window")));
    }

    /** {@return the protocol object for what is captured; empty over wlr-screencopy, which has none} */
    public Optional<ExtImageCaptureSourceV1> extImageCaptureSourceV1() {
        return Optional.ofNullable(recording.source);
    }

    /**
     * Follows the stream.
     *
     * @param listener joins any others
     */
    public void addListener(ScreenCaptureListener listener) {
        recording.listeners.add(listener);
    }

    /**
     * Stops following the stream.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(ScreenCaptureListener listener) {
        recording.listeners.remove(listener);
    }

    /** {@return whether the stream was closed, or has stopped} */
    public boolean isClosed() {
        return recording.scope.isClosed();
    }

    /** Ends the stream, and frees its buffer. Does nothing the second time. */
    @Override
    public void close() {
        recording.scope.close();
    }

    @Override
    public String toString() {
        return "ScreenCapture[" + subject + recording.scope.suffix();
    }
}
