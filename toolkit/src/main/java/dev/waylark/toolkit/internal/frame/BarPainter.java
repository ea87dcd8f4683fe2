package dev.waylark.toolkit.internal.frame;

import dev.waylark.internal.pango.TextImage;
import org.jspecify.annotations.Nullable;

/** Paints the title bar over the shadow. */
final class BarPainter {
    /** The faint light rim that sets a dark window off from what is behind it. */
    private static final double RIM_STRENGTH = 0.07;

    private static final int WHITE = 0xffffff;

    private final Picture picture;
    private final Look look;
    private final Box bar;

    private BarPainter(Picture picture, Look look) {
        this.picture = picture;
        this.look = look;
        this.bar = new Box(0, -Layout.BAR_HEIGHT, look.layout().width, 0).inPixels(look.scale());
    }

    /**
     * Paints the bar into a picture that contains it.
     *
     * @param lit the button under the pointer or a finger, if any
     */
    static void paint(Picture picture, Look look, @Nullable TextImage title, Part lit, boolean pressed) {
        BarPainter painter = new BarPainter(picture, look);
        painter.background();
        if (title != null) {
            painter.title(title);
        }
        Layout layout = look.layout();
        for (int i = 0; i < layout.buttons.size(); i++) {
            Part button = layout.buttons.get(i);
            new ButtonPainter(picture, look, layout.buttonCenter(i))
                    .paint(button, button != lit ? 0.1 : pressed ? 0.3 : 0.15);
        }
    }

    private void background() {
        Palette palette = look.palette();
        int plain = Picture.tint(look.active() ? palette.activeBar : palette.inactiveBar, 1);
        int shaded = Picture.over(Picture.tint(Palette.SHADE, palette.shadeStrength), plain);
        double rim = look.layout().form == Form.FLOATING ? RIM_STRENGTH : 0;
        double radius = look.cornerRadius();
        int line = look.hairline();
        for (int y = bar.top(); y < 0; y++) {
            int down = y - bar.top();
            int color = y >= -line ? shaded : plain;
            int edge = Math.min(down < radius ? (int) Math.ceil(radius) : line, bar.right() / 2);
            picture.fill(
                    edge, bar.right() - edge, y, down < line ? Picture.over(Picture.tint(WHITE, rim), color) : color);
            for (int x = 0; x < edge; x++) {
                double distance = Picture.cornerDistance(-x - 0.5, -down - 0.5, radius);
                int rimmed = Picture.over(Picture.tint(WHITE, rim * (1 - Picture.coverage(distance + line))), color);
                int argb = Picture.fade(rimmed, Picture.coverage(distance));
                picture.blend(x, y, argb);
                picture.blend(bar.right() - 1 - x, y, argb);
            }
        }
    }

    /** In the middle of the window if the buttons allow. An image that was made for more room is cut off. */
    private void title(TextImage title) {
        Box room = look.layout().titleRoom().inPixels(look.scale());
        int width = Math.min(title.width, room.width());
        int left = Math.max(room.left(), Math.min((bar.width() - width) / 2, room.right() - width));
        int top = bar.top() + (bar.height() - title.height) / 2;
        boolean active = look.active();
        for (int y = Math.max(top, bar.top()); y < Math.min(top + title.height, 0); y++) {
            int start = (y - top) * title.width;
            for (int x = 0; x < width; x++) {
                int argb = title.pixels[start + x];
                if (argb != 0) {
                    picture.blend(left + x, y, active ? argb : Picture.fade(argb, 0.5));
                }
            }
        }
    }
}
