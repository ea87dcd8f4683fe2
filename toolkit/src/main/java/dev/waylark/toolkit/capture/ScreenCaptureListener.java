package dev.waylark.toolkit.capture;

/**
 * Hears a stream of pictures, from the toolkit's loop.
 *
 * @see ScreenCapture#addListener
 */
public interface ScreenCaptureListener {
    /**
     * The picture has changed, or this is the first. The next is asked for when the listeners have returned, so a slow
     * one gets fewer frames and never an old one.
     *
     * @param frame valid until this method returns
     */
    default void captured(CapturedFrame frame) {}

    /**
     * The stream has closed by itself, as when its monitor is unplugged or its window closes.
     *
     * @param capture the stream
     * @param reason a sentence for people
     */
    default void stopped(ScreenCapture capture, String reason) {}
}
