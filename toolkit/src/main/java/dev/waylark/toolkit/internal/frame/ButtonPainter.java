package dev.waylark.toolkit.internal.frame;

/** Paints one round button. Its icon is set on whole pixels, so it is sharp at any scale, and the disc follows it. */
final class ButtonPainter {
    private static final int ICON_SIZE = 8;
    private static final int ICON_STROKE = 2;

    private final Picture picture;
    private final Look look;
    private final int size;
    private final int stroke;
    private final int left;
    private final int top;
    private final int ink;

    ButtonPainter(Picture picture, Look look, int center) {
        this.picture = picture;
        this.look = look;
        size = look.pixels(ICON_SIZE);
        stroke = Math.max(1, (int) Math.rint(ICON_STROKE * look.factor()));
        left = look.pixels(center - ICON_SIZE / 2);
        top = -look.pixels(Layout.BAR_HEIGHT) + (look.pixels(Layout.BAR_HEIGHT) - size) / 2;
        ink = Picture.tint(look.palette().ink, look.palette().inkStrength * (look.active() ? 1 : 0.5));
    }

    void paint(Part button, double discStrength) {
        disc(Picture.fade(ink, discStrength));
        int inset = look.layout().form == Form.MAXIMIZED ? look.pixels(1) : 0;
        for (int y = 0; y < size; y++) {
            for (int x = 0; x < size; x++) {
                double coverage;
                if (button == Part.CLOSE) {
                    coverage = cross(x, y);
                } else if (button == Part.MAXIMIZE) {
                    int depth = Math.min(Math.min(x, size - 1 - x), Math.min(y, size - 1 - y)) - inset;
                    coverage = depth >= 0 && depth < stroke ? 1 : 0;
                } else {
                    coverage = y >= size - stroke ? 1 : 0;
                }
                picture.blend(left + x, top + y, Picture.fade(ink, coverage));
            }
        }
    }

    private double cross(int x, int y) {
        double fromDiagonal = Math.min(Math.abs(x - y), Math.abs(x + y - (size - 1))) / Math.sqrt(2);
        return Picture.coverage(fromDiagonal - ICON_STROKE * look.factor() / 2);
    }

    private void disc(int argb) {
        double radius = Layout.BUTTON_DIAMETER * look.factor() / 2;
        int beyond = (int) Math.ceil(radius - size / 2.0);
        // A quarter is computed, and mirrored.
        for (int y = -beyond; 2 * y < size; y++) {
            for (int x = -beyond; 2 * x < size; x++) {
                double dx = x + 0.5 - size / 2.0;
                double dy = y + 0.5 - size / 2.0;
                int faded = Picture.fade(argb, Picture.coverage(Math.sqrt(dx * dx + dy * dy) - radius));
                blendPair(x, y, faded);
                if (size - 1 - y != y) {
                    blendPair(x, size - 1 - y, faded);
                }
            }
        }
    }

    private void blendPair(int x, int y, int argb) {
        picture.blend(left + x, top + y, argb);
        if (size - 1 - x != x) {
            picture.blend(left + size - 1 - x, top + y, argb);
        }
    }
}
