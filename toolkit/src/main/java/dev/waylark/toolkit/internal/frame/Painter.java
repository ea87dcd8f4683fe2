package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.pango.TextImage;
import org.jspecify.annotations.Nullable;

/** Paints the sides of one frame. Each picture is good until the next is asked for. */
final class Painter {
    private final Picture picture = new Picture();

    /** The latest two, since a window keeps going from active to inactive and back. */
    private @Nullable Shadow latest;

    private @Nullable Shadow earlier;

    /** A side with nothing but shadow. It must not be empty. */
    Picture border(Side side, Look look) {
        picture.reset(side.box(look.layout(), Layout.MARGIN).inPixels(look.scale()));
        // The bar of a maximised window covers all of its picture.
        if (look.layout().form != Form.MAXIMIZED) {
            shadow(look).paint(picture, look.layout().window().inPixels(look.scale()));
        }
        return picture;
    }

    Picture top(Look look, @Nullable TextImage title, Part lit, boolean pressed) {
        BarPainter.paint(border(Side.TOP, look), look, title, lit, pressed);
        return picture;
    }

    private Shadow shadow(Look look) {
        if (latest == null || !latest.suits(look)) {
            Shadow next = earlier != null && earlier.suits(look) ? earlier : new Shadow(look);
            earlier = latest;
            latest = next;
        }
        return latest;
    }
}
