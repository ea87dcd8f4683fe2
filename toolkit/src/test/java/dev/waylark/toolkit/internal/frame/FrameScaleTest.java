package dev.waylark.toolkit.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The compositor shows the frame's pixels one for one, with no seam, whichever way a size is rounded. */
@OnCompositors(value = Desktop.MUTTER, width = 1920, height = 1200)
@Needs(value = "wp_fractional_scale_manager_v1", unstable = true)
class FrameScaleTest {
    private static final int GREEN = 0x20c040;

    @Test
    @Feature("Frame: fractional scales")
    void reachesTheScreenUnresampled(RealCompositor compositor) {
        compositor.input().moveTo(2, 1190);
        for (int scale : new int[] {150, 180, 240}) {
            compositor.scale(scale / 120.0);
            try (Desk desk = new Desk(compositor)) {
                Window window = desk.toolkit.createWindow("", 300, 200);
                desk.until("the scale and the focus", () -> window.scale() == scale / 120.0 && window.isActivated());
                for (int extra = 1; extra < 4; extra++) {
                    window.setSize(300 + extra, 200 + extra);
                    Layout layout =
                            new Layout(300 + extra, 200 + extra, Form.FLOATING, 15, LayoutTest.USUAL, LayoutTest.ALL);
                    Look look = new Look(layout, scale, Palette.LIGHT, true);
                    Rectangle content = desk.find(window, GREEN);
                    BufferedImage shot = compositor.screenshot();
                    Painter painter = new Painter();
                    assertShown(shot, content, painter.top(look, null, Part.NOTHING, false));
                    for (Side side : List.of(Side.LEFT, Side.RIGHT, Side.BOTTOM)) {
                        assertShown(shot, content, painter.border(side, look));
                    }
                }
            }
        }
    }

    private static void assertShown(BufferedImage shot, Rectangle content, Picture picture) {
        int desktop = 0xff000000 | Pixels.at(shot, 100, 600);
        int wrong = 0;
        for (int y = picture.box.top(); y < picture.box.bottom(); y++) {
            for (int x = picture.box.left(); x < picture.box.right(); x++) {
                int expected = Picture.over(picture.pixels[picture.indexOf(x, y)], desktop);
                wrong += Pixels.matches(shot, content.x + x, content.y + y, expected) ? 0 : 1;
            }
        }
        assertThat(wrong)
                .as("wrong pixels in %s around %s", picture.box, content)
                .isZero();
    }
}
