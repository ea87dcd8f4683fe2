package dev.waylark.toolkit.internal.frame;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.waylark.internal.pango.Pango;
import dev.waylark.internal.pango.TextImage;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The numbers named GTK's were read from screenshots of GTK 4.24 with libadwaita, on GNOME 51. */
class PainterTest {
    private static final int WIDTH = 400;
    private static final int CLOSE_X = WIDTH - 18;

    /** The blue of a background of 0xd0 under GTK's shadow, from 24 pixels above the window down to it. */
    private static final int[] GTK_SHADOW = {
        0xd0, 0xd0, 0xd0, 0xd0, 0xd0, 0xcf, 0xcf, 0xcf, 0xce, 0xce, 0xcd, 0xcc,
        0xcb, 0xc9, 0xc8, 0xc6, 0xc5, 0xc2, 0xc0, 0xbc, 0xb9, 0xb4, 0xb0, 0xa4
    };

    private final Painter painter = new Painter();

    @Test
    void hasGtksShadowOnEverySide() {
        Look look = look(Form.FLOATING, 120, Palette.LIGHT, true);
        for (int i = 0; i < GTK_SHADOW.length; i++) {
            int out = Layout.MARGIN - i;
            int above = at(top(look), 200, -36 - out);
            assertThat(Picture.over(above, 0xff0000d0) & 0xff).isCloseTo(GTK_SHADOW[i], within(3));
            assertThat(at(painter.border(Side.LEFT, look), -out, 100)).isEqualTo(above);
            assertThat(at(painter.border(Side.RIGHT, look), WIDTH - 1 + out, 100))
                    .isEqualTo(above);
            assertThat(at(painter.border(Side.BOTTOM, look), 200, 299 + out)).isEqualTo(above);
        }
    }

    @Test
    void hasGtksColoursInEachState() {
        Look light = look(Form.FLOATING, 120, Palette.LIGHT, true);
        assertThat(at(top(light), 100, -18)).isEqualTo(0xffffffff);
        assertThat(disc(light, Part.NOTHING, false)).isCloseTo(0xeb, within(1));
        assertThat(disc(light, Part.MINIMIZE, true)).isCloseTo(0xeb, within(1));
        assertThat(disc(light, Part.CLOSE, false)).isCloseTo(0xe0, within(1));
        assertThat(disc(light, Part.CLOSE, true)).isCloseTo(0xc2, within(1));
        assertThat(at(top(look(Form.FLOATING, 120, Palette.DARK, true)), 100, -18))
                .isEqualTo(0xff2e2e32);

        Look inactive = look(Form.FLOATING, 120, Palette.LIGHT, false);
        assertThat(at(top(inactive), 100, -18)).isEqualTo(0xfffafafb);
        assertThat(disc(inactive, Part.NOTHING, false)).isCloseTo(0xf0, within(1));
        assertThat(at(top(inactive), 200, -40) >>> 24).isLessThan(at(top(light), 200, -40) >>> 24);
    }

    @Test
    void isRoundOnlyWhenFloating() {
        Picture floating = top(look(Form.FLOATING, 120, Palette.LIGHT, true));
        assertThat(at(floating, 1, -35) >>> 24).isLessThan(60).isEqualTo(at(floating, WIDTH - 2, -35) >>> 24);

        Picture tiled = top(look(Form.TILED, 120, Palette.LIGHT, true));
        assertThat(at(tiled, 0, -36)).isEqualTo(0xffffffff);
        assertThat(at(tiled, 200, -37)).as("a line").isNotZero();
        assertThat(at(tiled, 200, -38)).as("no shadow").isZero();

        Picture maximized = top(look(Form.MAXIMIZED, 120, Palette.LIGHT, true));
        assertThat(maximized.box).isEqualTo(new Box(0, -36, WIDTH, 0));
        assertThat(Arrays.stream(maximized.pixels, 0, 36 * WIDTH)).allMatch(argb -> argb >>> 24 == 0xff);
    }

    @ParameterizedTest
    @ValueSource(ints = {120, 150, 160, 180, 210, 240})
    void straightEdgesFallOnWholePixels(int scale) {
        Look look = look(Form.FLOATING, scale, Palette.LIGHT, true);
        Picture picture = top(look);
        int barTop = look.pixels(-36);
        assertThat(at(picture, 100, barTop)).isEqualTo(0xffffffff);
        assertThat(at(picture, 100, barTop - 1) & 0xffffff).isZero();
        // The maximise and minimise icons have ink and disc, and nothing between.
        Set<Integer> colours = new HashSet<>();
        for (int center : new int[] {CLOSE_X - 33, CLOSE_X - 66}) {
            for (int y = look.pixels(-24); y < look.pixels(-12); y++) {
                for (int x = look.pixels(center - 6); x < look.pixels(center + 6); x++) {
                    colours.add(at(picture, x, y));
                }
            }
        }
        assertThat(colours).hasSize(2);
    }

    @Test
    void centresTheTitleUntilTheButtonsPushItAside() {
        Look look = look(Form.FLOATING, 120, Palette.LIGHT, true);
        int[] brief = redColumns(look, "HH");
        assertThat(brief[0] + brief[brief.length - 1]).isCloseTo(WIDTH, within(3));
        int[] endless = redColumns(look, "H".repeat(80));
        assertThat(endless[0]).isBetween(16, 20);
        assertThat(endless[endless.length - 1]).isBetween(270, CLOSE_X - 66 - 11 - 16);
    }

    @Test
    void paintsEveryPixelAtAnySizeAndScale() {
        Random random = new Random(5);
        TextImage title = Pango.drawBold("A title", "Sans 48", 2, 0, 500);
        for (int i = 0; i < 400; i++) {
            Form form = Form.values()[random.nextInt(3)];
            Layout layout = new Layout(
                    1 + random.nextInt(i % 2 == 0 ? 40 : 300),
                    1 + random.nextInt(60),
                    form,
                    15,
                    "close:maximize",
                    LayoutTest.ALL);
            Look look = new Look(layout, 30 + random.nextInt(300), Palette.values()[i % 2], random.nextBoolean());
            for (Side side : Side.values()) {
                if (!side.box(layout, Layout.MARGIN).inPixels(look.scale()).isEmpty()) {
                    assertThat(paint(painter, side, look, title))
                            .as("nothing is left of the last picture")
                            .isEqualTo(paint(new Painter(), side, look, title));
                }
            }
        }
    }

    private static int[] paint(Painter painter, Side side, Look look, TextImage title) {
        Picture picture = side == Side.TOP ? painter.top(look, title, Part.CLOSE, true) : painter.border(side, look);
        return Arrays.copyOf(picture.pixels, picture.box.width() * picture.box.height());
    }

    private int[] redColumns(Look look, String text) {
        Picture picture = painter.top(look, Pango.drawBold(text, "Sans 11", 1, 0xff0000, 2000), Part.NOTHING, false);
        return IntStream.range(0, WIDTH)
                .filter(x -> at(picture, x, -18) == 0xffff0000)
                .toArray();
    }

    private int disc(Look look, Part lit, boolean pressed) {
        return at(painter.top(look, null, lit, pressed), CLOSE_X - 8, -18) >> 16 & 0xff;
    }

    private Picture top(Look look) {
        return painter.top(look, null, Part.NOTHING, false);
    }

    private static Look look(Form form, int scale, Palette palette, boolean active) {
        return new Look(new Layout(WIDTH, 300, form, 15, LayoutTest.USUAL, LayoutTest.ALL), scale, palette, active);
    }

    private static int at(Picture picture, int x, int y) {
        return picture.pixels[picture.indexOf(x, y)];
    }
}
