package dev.waylark.testing.internal.scene;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.stream.Stream;

/** A surface with its top left corner on the screen. */
public record Placed(Surface surface, int x, int y) {
    Rectangle area() {
        return new Rectangle(new Point(x, y), surface.current.size());
    }

    /** Returns what shows of the surface and its subsurfaces, from the bottom up. */
    Stream<Placed> layers() {
        if (!surface.hasPicture()) {
            return Stream.empty();
        }
        return surface.current.layers.stream().flatMap(layer -> {
            if (layer.surface() == surface) {
                return Stream.of(this);
            }
            var child = new Placed(layer.surface(), x + layer.x(), y + layer.y());
            return layer.surface().parent() == surface ? child.layers() : Stream.empty();
        });
    }

    boolean takesInputAt(int screenX, int screenY) {
        return area().contains(screenX, screenY) && surface.current.input.test(new Point(screenX - x, screenY - y));
    }
}
