package dev.waylark.toolkit.internal.draw;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Window;
import org.junit.jupiter.api.Test;

/** Pixels and Java2D stay sharp as the monitor's scale changes under a window. Mutter needs a monitor this large. */
@OnCompositors(
        value = {Desktop.MUTTER, Desktop.KWIN, Desktop.SWAY},
        width = 1920,
        height = 1200)
@Needs(abilities = Ability.SCALE)
class ScaleTest {
    private static void staysSharp(RealCompositor compositor, double... scales) {
        try (Desk desk = new Desk(compositor)) {
            // The scales fall, so that the window stays on the screen.
            compositor.scale(scales[0]);
            // Some desktops round the corners of a window that they frame.
            Window window =
                    Window.builder(desk.toolkit).size(180, 120).decorated(false).open();
            for (double scale : scales) {
                compositor.scale(scale);
                desk.until("scale " + scale, () -> window.scale() == scale);
                window.setSize(180, 120);
                desk.see(
                        "pixels at " + scale,
                        () -> DrawingTest.drawPixels(window),
                        image -> DrawingTest.isSharp(image, (int) (180 * scale), (int) (120 * scale)));
                window.setSize(132, 92);
                desk.see(
                        "Java2D at " + scale,
                        () -> DrawingTest.drawJava2d(window),
                        image -> DrawingTest.isSharp(image, (int) (132 * scale), (int) (92 * scale)));
            }
        }
    }

    @Test
    @Feature("Drawing: whole scales")
    void atWholeScales(RealCompositor compositor) {
        staysSharp(compositor, 2, 1);
    }

    @Test
    @Feature("Drawing: fractional scales")
    @Needs("wp_fractional_scale_manager_v1")
    void atFractionalScales(RealCompositor compositor) {
        staysSharp(compositor, 1.5, 1.25);
    }
}
