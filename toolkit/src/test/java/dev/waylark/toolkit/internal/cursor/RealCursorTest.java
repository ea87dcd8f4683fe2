package dev.waylark.toolkit.internal.cursor;

import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.RealInput;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RealCursorTest extends RealInput {
    private static final String NOT_IN_THE_PICTURE = "it leaves the cursor to the X server, out of the screenshot";

    @Test
    @Feature("Cursors: from pixels, from the theme, and hidden")
    @NotOn(value = "KWin 5.27", because = NOT_IN_THE_PICTURE)
    void showsAnImageByItsHotspot() {
        pointAt(200, 200);
        int[] pixels = new int[31 * 31];
        Arrays.fill(pixels, 0xffffff00);
        rig.input.setCursor(rig.window, Cursor.image(31, 31, pixels, 10, 20));
        var expected = new Rectangle(area.x + 190, area.y + 180, 31, 31);
        awaitScreen("the cursor", image -> Pixels.bounds(image, 0xffff00).equals(expected));

        rig.input.setCursor(rig.window, Cursor.HIDDEN);
        awaitScreen("no cursor", image -> cursorIn(image).isEmpty());
        rig.input.setCursor(rig.window, Cursor.themed("xterm"));
        awaitScreen("an upright cursor", image -> isLong(cursorIn(image).height, cursorIn(image).width));
    }

    @Test
    @Feature("Cursors: shapes that the compositor draws")
    @Needs(value = "wp_cursor_shape_manager_v1", unstable = true)
    void hasTheCompositorDrawShapes() {
        pointAt(200, 200);
        rig.input.setCursor(rig.window, Cursor.TEXT);
        awaitScreen("an upright cursor", image -> isLong(cursorIn(image).height, cursorIn(image).width));
        rig.input.setCursor(rig.window, Cursor.VERTICAL_TEXT);
        awaitScreen("a lying cursor", image -> isLong(cursorIn(image).width, cursorIn(image).height));
    }

    private static boolean isLong(int length, int breadth) {
        return breadth > 0 && length > 1.3 * breadth;
    }

    /** What covers the window around the pointer. */
    private Rectangle cursorIn(BufferedImage image) {
        var cursor = new Rectangle(0, 0, -1, -1);
        for (int y = area.y + 160; y < area.y + 240; y++) {
            for (int x = area.x + 160; x < area.x + 240; x++) {
                if (!Pixels.matches(image, x, y, InputRig.COLOUR)) {
                    cursor.add(new Rectangle(x, y, 1, 1));
                }
            }
        }
        return cursor;
    }
}
