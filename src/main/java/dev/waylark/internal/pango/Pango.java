package dev.waylark.internal.pango;

import dev.waylark.internal.sys.Libraries;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Shapes and draws text with the system's fonts. Safe from any thread, but too slow for one that draws frames. */
public final class Pango {
    /** The greatest width of an image. cairo's own limit is just under twice this. */
    public static final int WIDEST = 1 << 14;

    /** More than fits on a screen. Pango counts widths in an {@code int}, which a long text could overflow. */
    private static final int MOST_CHARACTERS = 1000;

    private static final double LEAST_SCALE = 0.25;
    private static final double MOST_SCALE = 8;
    private static final int REPLACEMENT = 0xfffd;

    /** Pango's objects bear one thread at a time. */
    private static final Semaphore TURN = new Semaphore(1, true);

    private static final @Nullable Typesetter TYPESETTER = load();

    private Pango() {}

    /**
     * Draws one line in bold. The text is never markup, and control characters in it become spaces.
     *
     * @param font a Pango font description, such as {@code Cantarell 11}
     * @param scale 1 for 96 dots to the inch
     * @param rgb the colour of all but coloured glyphs
     * @param room the most pixels that the line may take; a longer one ends in an ellipsis
     * @return null if the libraries are missing or there is no font
     */
    public static @Nullable TextImage drawBold(String text, String font, double scale, int rgb, int room) {
        if (TYPESETTER == null) {
            return null;
        }
        double sane = scale >= LEAST_SCALE ? Math.min(scale, MOST_SCALE) : LEAST_SCALE;
        TURN.acquireUninterruptibly();
        try {
            return TYPESETTER.draw(oneLine(text), oneLine(font), sane, rgb, Math.clamp(room, 1, WIDEST));
        } finally {
            TURN.release();
        }
    }

    private static @Nullable Typesetter load() {
        var symbols = Libraries.load("libpangocairo-1.0.so.0");
        // The newest function in use, from Pango 1.44.
        if (symbols == null
                || symbols.find("pango_context_set_round_glyph_positions").isEmpty()) {
            return null;
        }
        try {
            Runtime.getRuntime().addShutdownHook(new LastTurn());
        } catch (IllegalStateException exiting) {
            return null;
        }
        return new Typesetter();
    }

    private static String oneLine(String text) {
        StringBuilder line = new StringBuilder();
        for (int at = 0, count = 0; at < text.length() && count < MOST_CHARACTERS; count++) {
            int character = text.codePointAt(at);
            at += Character.charCount(character);
            line.appendCodePoint(
                    switch (Character.getType(character)) {
                        case Character.CONTROL, Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> ' ';
                        case Character.SURROGATE -> REPLACEMENT;
                        default -> character;
                    });
        }
        return line.toString();
    }

    /** The process's exit runs the libraries' destructors, which must not pull their tables from under a drawing. */
    private static final class LastTurn extends Thread {
        LastTurn() {
            super("waylark-text-exit");
        }

        @Override
        public void run() {
            try {
                // Only fontconfig takes longer, when it builds its cache, and that can be cut short safely.
                var _ = TURN.tryAcquire(1, TimeUnit.SECONDS);
            } catch (InterruptedException hurried) {
                interrupt();
            }
        }
    }
}
