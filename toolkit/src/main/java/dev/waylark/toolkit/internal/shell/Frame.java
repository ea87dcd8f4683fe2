package dev.waylark.toolkit.internal.shell;

import org.jspecify.annotations.Nullable;

/**
 * A title bar and borders that the toolkit draws around a window, for one showing. The shell keeps the geometry: it
 * counts the bar into the window's size, limits and popups, and leaves it out in fullscreen.
 */
public interface Frame {
    /** Makes the frames of one toolkit. */
    interface Maker {
        /** The toolkit is starting, and may want a frame soon. */
        default void prepare() {}

        /** A frame, which shows nothing until {@link Frame#changed}; null if this compositor cannot show one. */
        @Nullable
        Frame frame(Framed window);

        /** The toolkit is closing, and every frame has been closed. */
        default void close() {}
    }

    /** The height of the title bar, in logical units. It lies above the content, and is asked for before the first configure too. */
    int barHeight();

    /**
     * Anything that {@link Framed} tells may have changed. The window is configured, no listener has heard yet, and a
     * change of size or scale is followed by a commit of the content, the toolkit's or a driver's.
     */
    void changed();

    /** The window is about to leave the screen, or the compositor has taken over its frame. */
    void close();
}
