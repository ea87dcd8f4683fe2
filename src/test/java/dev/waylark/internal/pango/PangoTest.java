package dev.waylark.internal.pango;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PangoTest {
    private static final String FONT = "DejaVu Sans 11";

    @Test
    void drawsInTheColourAndAtTheScale() {
        TextImage small = Pango.drawBold("Hello", FONT, 1, 0x2080f0, 1000);
        TextImage large = Pango.drawBold("Hello", FONT, 2, 0x2080f0, 1000);
        assertThat(small.pixels).hasSize(small.width * small.height).contains(0, 0xff2080f0);
        assertThat(small.width).isBetween(35, 50).isEqualTo(small.wholeWidth);
        assertThat(large.width).isBetween(2 * small.width - 4, 2 * small.width + 4);
        assertThat(Pango.drawBold("Hello", "DejaVu Sans 15px", 2, 0, 1000).width)
                .isGreaterThan(small.width * 3 / 2);
    }

    @Test
    void neverReadsMarkup() {
        assertThat(draw("<b>x</b>").width).isGreaterThan(6 * draw("x").width);
        assertThat(draw("&amp;").width).isGreaterThan(3 * draw("&").width);
    }

    @Test
    void shapesAndOrdersRightToLeftText() {
        // Lam and alef join into one glyph, which Unicode also has as a character.
        assertThat(draw("\u0644\u0627").pixels).isEqualTo(draw("\ufefb").pixels);
        // Alef and bet come out as bet and alef do when they are forced to run from the left.
        assertThat(draw("\u05d0\u05d1").pixels).isEqualTo(draw("\u202d\u05d1\u05d0\u202c").pixels);
    }

    @Test
    void endsALongTextInAnEllipsis() {
        TextImage fitting = draw("HHHH\u2026");
        TextImage shortened = Pango.drawBold("H".repeat(100), FONT, 1, 0, fitting.width + 1);
        assertThat(shortened.width).isEqualTo(fitting.width + 1);
        assertThat(shortened.wholeWidth).isGreaterThan(1000);
        assertThat(ink(shortened)).isBetween(ink(fitting) * 99 / 100, ink(fitting) * 101 / 100);
    }

    @Test
    void keepsToOneLine() {
        assertThat(draw("a\nb\0c\u2028d\te").pixels).isEqualTo(draw("a b c d e").pixels);
        assertThat(draw("\ud800").pixels).isEqualTo(draw("\ufffd").pixels);
    }

    static final class Oddities {
        public static void main(String[] args) {
            List<String> fonts = List.of(
                    FONT,
                    "",
                    ",,,",
                    "No Such Font 0",
                    "Sans 999999",
                    "Sans 0.001px",
                    "Sans -5",
                    "Sans Rotated-Left 11",
                    "Sans 11 @wght=1e30,\0=",
                    "Sans 11 #,,=",
                    "\ud800 nan",
                    "x".repeat(100_000));
            List<String> texts = List.of(
                    "",
                    " ",
                    "\u200b",
                    "\uffff\ufffe\udbff\udfff",
                    "\ufdfd".repeat(50_000),
                    "e" + "\u0301".repeat(5000),
                    "\u202e\u2066".repeat(300) + "x",
                    "\ud83d\udc68\u200d\ud83d\udc69\u200d\ud83d\udc67 \u65e5\u672c");
            double[] scales = {1, 1.25, 0, -1, Double.NaN, 1e9};
            int[] rooms = {300, 1, 0, -5, Integer.MAX_VALUE};
            Random random = new Random(11);
            int drawn = 0;
            for (int i = 0; i < 120; i++) {
                int[] noise = random.ints(20, 0, i % 2 == 0 ? 0x3000 : 0x110000).toArray();
                TextImage image = Pango.drawBold(
                        i % 3 == 0 ? new String(noise, 0, noise.length) : texts.get(random.nextInt(texts.size())),
                        fonts.get(i % fonts.size()),
                        scales[random.nextInt(scales.length)],
                        random.nextInt(),
                        rooms[random.nextInt(rooms.length)]);
                drawn += image != null && image.pixels.length == image.width * image.height ? 1 : 0;
            }
            System.out.print(drawn);
        }
    }

    @Test
    void noTextOrFontCrashesOrComplains() {
        assertQuietlyDraws(ForkedJvm.of(Oddities.class, "--limit-modules=java.base"), 120);
    }

    @Test
    void drawsNothingWithoutTheLibraries(@TempDir Path folder) throws IOException {
        // The dynamic linker gives up at the first file of the right name, and this one is empty.
        Files.createFile(folder.resolve("libcairo.so.2"));
        assertQuietlyDraws(ForkedJvm.of(Oddities.class).environment("LD_LIBRARY_PATH", folder.toString()), 0);
    }

    @Test
    void drawsNothingWithoutFonts(@TempDir Path folder) throws IOException {
        Path config = Files.writeString(
                folder.resolve("fonts.conf"), "<fontconfig><cachedir>" + folder + "</cachedir></fontconfig>");
        assertQuietlyDraws(ForkedJvm.of(Oddities.class).environment("FONTCONFIG_FILE", config.toString()), 0);
    }

    private static void assertQuietlyDraws(Command program, int images) {
        Outcome outcome = program.run().requireSuccess();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).isEqualTo(Integer.toString(images));
    }

    private static TextImage draw(String text) {
        return Pango.drawBold(text, FONT, 1, 0, 1000);
    }

    private static int ink(TextImage image) {
        return Arrays.stream(image.pixels).map(argb -> argb >>> 24).sum();
    }
}
