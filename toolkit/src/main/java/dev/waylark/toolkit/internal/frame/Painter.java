package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.pango.TextImage;
import org.jspecify.annotations.Nullable;

/** Paints the sides of one frame. Each picture is good until the next is asked for. */
final class Painter {
    private final Picture picture = new Picture();

    /** A side with nothing but shadow. It must not be empty. */
    Picture border(Side side, Look look) {
        picture.reset(side.box(look.layout(), Layout.MARGIN).inPixels(look.scale()));
        // The bar of a maximised window covers all of its picture.
        if (look.layout().form != Form.MAXIMIZED) {
            Shadow.of(look).paint(picture, look.layout().window().inPixels(look.scale()));
        }
        return picture;
    }

    Picture top(Look look, @Nullable TextImage title, Part lit, boolean pressed) {
        BarPainter.paint(border(Side.TOP, look), look, title, lit, pressed);
        return picture;
    }
}
