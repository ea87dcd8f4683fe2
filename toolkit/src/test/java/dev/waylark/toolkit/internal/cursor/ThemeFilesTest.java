package dev.waylark.toolkit.internal.cursor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ThemeFilesTest {
    @TempDir
    Path folder;

    /** A file of square pictures, each filled with its own place in the file. */
    private static byte[] cursor(int... sizes) {
        ByteBuffer file = ByteBuffer.allocate(1 << 16).order(ByteOrder.LITTLE_ENDIAN);
        file.put("Xcur".getBytes(UTF_8)).putInt(16).putInt(0x10000).putInt(sizes.length);
        int at = 16 + 12 * sizes.length;
        for (int size : sizes) {
            file.putInt(0xfffd0002).putInt(size).putInt(at);
            at += 36 + 4 * size * size;
        }
        for (int i = 0; i < sizes.length; i++) {
            for (int word : new int[] {36, 0xfffd0002, sizes[i], 1, sizes[i], sizes[i], 1, 2, 30}) {
                file.putInt(word);
            }
            for (int pixel = 0; pixel < sizes[i] * sizes[i]; pixel++) {
                file.putInt(i);
            }
        }
        return Arrays.copyOf(file.array(), at);
    }

    private void write(String path, byte[] content) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        Files.write(folder.resolve(path), content);
    }

    @Test
    void allFramesOfTheNearestSizeAreRead() {
        List<CursorImage> frames = XcursorFile.read(ByteBuffer.wrap(cursor(8, 20, 32, 20)), 24);

        assertThat(frames).extracting(frame -> frame.pixels()[399]).containsExactly(1, 3);
        assertThat(frames.getFirst())
                .extracting(CursorImage::width, CursorImage::hotspotX, CursorImage::hotspotY, CursorImage::delayMillis)
                .containsExactly(20, 1, 2, 30);
    }

    @Test
    void anInstalledThemeIsRead() {
        List<Path> adwaita = new ThemeFolders(Map.of()).of("Adwaita");

        CursorImage arrow = ThemeFolders.read(adwaita, "default", 48).getFirst();
        assertThat(arrow.width()).isEqualTo(48);
        assertThat(Arrays.stream(arrow.pixels())
                        .filter(pixel -> pixel >>> 24 == 255)
                        .count())
                .isBetween(100L, 1000L);
        assertThat(ThemeFolders.read(adwaita, "wait", 24)).hasSizeGreaterThan(10);
    }

    @Test
    void aCursorComesFromTheThemeElseItsParentsElseTheDefault() throws IOException {
        write("one/mine/cursors/text", cursor(5));
        write("one/mine/cursors/wait", new byte[40]);
        write("two/mine/index.theme", "[Icon Theme]\r\nInherits = absent, base\r\n".getBytes(UTF_8));
        write("two/base/index.theme", "Inherits=mine".getBytes(UTF_8));
        write("two/base/cursors/text", cursor(2));
        write("two/base/cursors/wait", cursor(3));
        write("one/default/cursors/help", cursor(4));
        var themes = new ThemeFolders(Map.of("XCURSOR_PATH", "~/one:" + folder + "/two", "HOME", folder.toString()));

        assertThat(Stream.of("text", "wait", "help"))
                .map(name -> ThemeFolders.read(themes.of("mine"), name, 24)
                        .getFirst()
                        .width())
                .containsExactly(5, 3, 4);
        assertThat(ThemeFolders.read(themes.of("a\0b"), "text", 24)).isEmpty();
    }

    @Test
    void aDamagedFileGivesNothingOrSoundPictures() {
        byte[] valid = cursor(3, 3);
        for (int length = 0; length < valid.length; length++) {
            assertThat(XcursorFile.read(ByteBuffer.wrap(valid, 0, length), 3)).isEmpty();
        }
        for (int at = 0; at < valid.length; at += 4) {
            for (int word : new int[] {0, -1, 4, 1025, 1 << 16, Integer.MAX_VALUE, Integer.MIN_VALUE}) {
                byte[] damaged = valid.clone();
                ByteBuffer.wrap(damaged).order(ByteOrder.LITTLE_ENDIAN).putInt(at, word);
                XcursorFuzz.fuzzerTestOneInput(damaged);
            }
        }
    }

    @Test
    void aPlainCursorIsBlackWithAWhiteEdgeAndTurnsWithItsName() {
        int[] across = PlainCursors.draw("ew-resize", 48).getFirst().pixels();
        int[] upright = PlainCursors.draw("ns-resize", 48).getFirst().pixels();

        assertThat(across).contains(0xff000000, 0xffffffff, 0);
        assertThat(List.of(across[24 * 48 + 12], across[12 * 48 + 24])).containsExactly(0xff000000, 0);
        assertThat(List.of(upright[24 * 48 + 12], upright[12 * 48 + 24])).containsExactly(0, 0xff000000);
    }
}
