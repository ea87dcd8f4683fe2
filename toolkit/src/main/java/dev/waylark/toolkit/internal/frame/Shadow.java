package dev.waylark.toolkit.internal.frame;

import java.util.ArrayList;
import java.util.List;

/**
 * What lies around the window: a soft shadow, or for a tiled one a line. Two corners are computed, once, and every
 * other pixel is a copy of one of theirs.
 */
final class Shadow {
    /** How far along an edge, in logical units, a corner still makes a difference. */
    private static final int CORNER_REACH = 18;

    /** A blurred corner is close to a sharp one that is rounder by this many deviations. */
    private static final double ROUNDING = 1.63;

    /** The window's shape, grown by a spread and blurred by a Gaussian with a deviation, both in logical units. */
    private record Layer(double spread, double deviation, double strength) {}

    private static final Layer[] ACTIVE = {new Layer(5, 7, 0.15), new Layer(2, 2.5, 0.1)};
    private static final Layer[] INACTIVE = {new Layer(5, 5, 0.08)};
    private static final Layer[] NONE = {};

    /** Enough for an active and an inactive window on each of two monitors. */
    private static final int MOST_KEPT = 4;

    /** The latest of the process, newest first. If two threads add at once, one shadow is computed again later. */
    private static volatile List<Shadow> kept = List.of();

    private final Look look;
    private final int outside;
    private final int size;
    private final int[] topCorner;
    private final int[] bottomCorner;

    private Shadow(Look look) {
        this.look = look;
        outside = look.pixels(Layout.MARGIN);
        size = outside + look.pixels(CORNER_REACH);
        topCorner = corner(look.cornerRadius());
        bottomCorner = corner(0);
    }

    static Shadow of(Look look) {
        List<Shadow> known = kept;
        for (Shadow shadow : known) {
            if (shadow.suits(look)) {
                return shadow;
            }
        }
        List<Shadow> next = new ArrayList<>(known.subList(0, Math.min(known.size(), MOST_KEPT - 1)));
        next.addFirst(new Shadow(look));
        kept = next;
        return next.getFirst();
    }

    private boolean suits(Look other) {
        return look.scale() == other.scale()
                && look.active() == other.active()
                && (look.palette() == other.palette() || look.layout().form == Form.FLOATING)
                && look.layout().form == other.layout().form
                && look.cornerRadius() == other.cornerRadius();
    }

    /** Sets every pixel of the picture, for a window whose box is in pixels. */
    void paint(Picture picture, Box window) {
        Box box = picture.box;
        int middleLeft = Math.clamp(window.left() + size - outside, box.left(), box.right());
        int middleRight = Math.clamp(window.right() - size + outside, middleLeft, box.right());
        int previous = -1;
        for (int y = box.top(); y < box.bottom(); y++) {
            int fromTop = y - window.top();
            int fromBottom = window.bottom() - 1 - y;
            int[] corner = fromTop <= fromBottom ? topCorner : bottomCorner;
            int row = place(Math.min(fromTop, fromBottom));
            int start = picture.indexOf(box.left(), y);
            if (row == previous && row == size - 1) {
                System.arraycopy(picture.pixels, start - box.width(), picture.pixels, start, box.width());
                continue;
            }
            previous = row;
            copy(corner, row * size, picture, window, y, box.left(), middleLeft);
            picture.fill(middleLeft, middleRight, y, corner[row * size + size - 1]);
            copy(corner, row * size, picture, window, y, middleRight, box.right());
        }
    }

    private void copy(int[] corner, int rowStart, Picture picture, Box window, int y, int left, int right) {
        int first = window.left();
        int last = window.right() - 1;
        int index = picture.indexOf(left, y);
        for (int x = left; x < right; x++) {
            picture.pixels[index++] = corner[rowStart + place(Math.min(x - first, last - x))];
        }
    }

    /** The row or column of a corner for a pixel that is so far inside the window. */
    private int place(int inside) {
        int place = inside + outside;
        return place < 0 ? 0 : Math.min(place, size - 1);
    }

    private int[] corner(double radius) {
        boolean tiled = look.layout().form != Form.FLOATING;
        Layer[] layers = tiled ? NONE : look.active() ? ACTIVE : INACTIVE;
        int lineColor = tiled ? look.palette().ink : 0;
        double lineStrength = tiled ? 0.15 * look.palette().inkStrength : 0.05;
        double factor = look.factor();
        int line = look.hairline();
        int[] pixels = new int[size * size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double x = outside - column - 0.5;
                double y = outside - row - 0.5;
                double clear = 1 - lineStrength * Picture.coverage(Picture.cornerDistance(x, y, radius) - line);
                for (Layer layer : layers) {
                    clear *= 1 - darkness(layer, x / factor, y / factor, radius / factor);
                }
                int argb = Picture.tint(lineColor, 1 - clear);
                pixels[row * size + column] = argb;
                pixels[column * size + row] = argb;
            }
        }
        return pixels;
    }

    private static double darkness(Layer layer, double x, double y, double radius) {
        double grown = radius > 0 ? radius + layer.spread : 0;
        double blurred = ROUNDING * layer.deviation;
        double distance = Picture.cornerDistance(
                x - layer.spread, y - layer.spread, Math.sqrt(grown * grown + blurred * blurred));
        double z = distance / layer.deviation;
        // The tail of the normal distribution, to within a thousandth.
        return layer.strength / (1 + Math.exp(z * (1.5976 + 0.0706 * z * z)));
    }
}
