package dev.waylark.toolkit.internal.frame;

import dev.waylark.WaylandException;
import dev.waylark.internal.pango.Pango;
import dev.waylark.internal.pango.TextImage;
import dev.waylark.toolkit.internal.settings.Preferences;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A window's title as pixels. Another thread draws it, because loading the fonts takes longer than opening a window,
 * and a new script can need another font at any time. One drawing is under way at most, and the last wish wins.
 */
final class Title {
    /** One thread for the process, which ends when it has been idle for a while. */
    private static final ThreadPoolExecutor TYPESETTER =
            new ThreadPoolExecutor(0, 1, 2, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), new ThreadFactory() {
                @Override
                public Thread newThread(Runnable work) {
                    Thread thread = new Thread(work, "waylark-title");
                    thread.setDaemon(true);
                    return thread;
                }
            });

    private record Wish(String text, String font, double scale, int rgb, int room) {
        boolean hasStyleOf(Wish other) {
            return font.equals(other.font) && scale == other.scale && rgb == other.rgb;
        }
    }

    private final Executor loop;
    private final Strips strips;
    private @Nullable Wish wanted;
    private @Nullable Wish drawn;
    private @Nullable TextImage image;
    private @Nullable Drawing drawing;

    /** Each new image is given to the strips on the loop's thread, which is the one that calls the methods here. */
    Title(Executor loop, Strips strips) {
        this.loop = loop;
        this.strips = strips;
    }

    void want(String text, Preferences preferences, Look look) {
        int room = look.layout().titleRoom().inPixels(look.scale()).width();
        wanted = new Wish(text, preferences.font, look.factor() * preferences.textScale, look.palette().title, room);
        drawIfOutdated();
    }

    /** The latest image. Its text or its width may be behind, but not its size or its colour. */
    @Nullable
    TextImage image() {
        return wanted != null && drawn != null && wanted.hasStyleOf(drawn) ? image : null;
    }

    void close() {
        wanted = null;
        if (drawing != null) {
            // While it waits its turn, it keeps the whole window from being collected.
            TYPESETTER.remove(drawing);
        }
    }

    private void drawIfOutdated() {
        if (drawing == null && wanted != null && !isMet(wanted)) {
            drawing = new Drawing(wanted);
            TYPESETTER.execute(drawing);
        }
    }

    private boolean isMet(Wish wish) {
        if (drawn == null || !wish.hasStyleOf(drawn) || !wish.text.equals(drawn.text)) {
            return false;
        }
        return image == null || wish.room == drawn.room || image.wholeWidth <= Math.min(wish.room, drawn.room);
    }

    private final class Drawing implements Runnable {
        private final Wish wish;

        Drawing(Wish wish) {
            this.wish = wish;
        }

        @Override
        public void run() {
            TextImage result =
                    wish.text.isEmpty() ? null : Pango.drawBold(wish.text, wish.font, wish.scale, wish.rgb, wish.room);
            try {
                loop.execute(new Runnable() {
                    @Override
                    public void run() {
                        take(wish, result);
                    }
                });
            } catch (IllegalStateException | WaylandException ignored) {
                // The display has closed or failed, and the window with it.
            }
        }
    }

    private void take(Wish wish, @Nullable TextImage result) {
        boolean changed = image != null || result != null;
        drawing = null;
        drawn = wish;
        image = result;
        drawIfOutdated();
        if (changed && wanted != null) {
            strips.showTitle(image());
        }
    }
}
