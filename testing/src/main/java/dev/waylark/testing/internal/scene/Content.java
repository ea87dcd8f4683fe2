package dev.waylark.testing.internal.scene;

import static java.util.Objects.requireNonNull;

import java.awt.Dimension;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The state of a surface that a commit applies. A surface's requests change one, and each commit takes a copy. */
final class Content {
    /** A subsurface and its position, or the surface itself among them. */
    record Layer(Surface surface, int x, int y) {}

    /** From the bottom up. */
    final List<Layer> layers = new ArrayList<>();

    @Nullable
    Picture picture;

    int scale = 1;
    int transform;

    @Nullable
    Rectangle2D source;

    @Nullable
    Dimension destination;

    Predicate<Point> input = point -> true;

    Content copy() {
        var copy = new Content();
        copy.layers.addAll(layers);
        copy.picture = picture;
        copy.scale = scale;
        copy.transform = transform;
        copy.source = source;
        copy.destination = destination;
        copy.input = input;
        return copy;
    }

    /** Returns the whole buffer in the coordinates that a viewport crops: after its transform and its scale. */
    Rectangle whole() {
        if (picture == null) {
            return new Rectangle();
        }
        int width = picture.width() / scale;
        int height = picture.height() / scale;
        return transform % 2 == 0 ? new Rectangle(width, height) : new Rectangle(height, width);
    }

    Dimension size() {
        if (picture != null && destination != null) {
            return destination;
        } else if (picture != null && source != null) {
            return new Dimension((int) source.getWidth(), (int) source.getHeight());
        }
        return whole().getSize();
    }

    /** Returns what gives the premultiplied colour at each position of the surface. */
    IntBinaryOperator colors() {
        Picture pixels = requireNonNull(picture);
        Rectangle whole = whole();
        Rectangle2D crop = source == null ? whole : source;
        Dimension size = size();
        return (x, y) -> {
            double across = (crop.getX() + (x + 0.5) * crop.getWidth() / size.width) / whole.width;
            double down = (crop.getY() + (y + 0.5) * crop.getHeight() / size.height) / whole.height;
            // The buffer holds the surface flipped, if so, and then turned anticlockwise.
            double flipped = transform >= 4 ? 1 - across : across;
            return switch (transform % 4) {
                case 0 -> pixels.at(flipped, down);
                case 1 -> pixels.at(down, 1 - flipped);
                case 2 -> pixels.at(1 - flipped, 1 - down);
                default -> pixels.at(1 - down, flipped);
            };
        };
    }
}
