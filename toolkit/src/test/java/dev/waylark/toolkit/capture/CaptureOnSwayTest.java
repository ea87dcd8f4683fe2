package dev.waylark.toolkit.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.WaylandException;
import dev.waylark.protocol.extforeigntoplevellist.v1.ExtForeignToplevelHandleV1;
import dev.waylark.protocol.extforeigntoplevellist.v1.ExtForeignToplevelListV1;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Needs;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Output;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** sway 1.7 has wlr-screencopy alone, and newer ones ext-image-copy-capture, so the two roots cover both. */
class CaptureOnSwayTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;

    @RegisterExtension
    final CompositorExtension<Sway> sway =
            CompositorExtension.of(() -> Sway.builder().size(240, 180).start());

    private Studio studio;

    @BeforeEach
    void open() {
        studio = new Studio(sway.get());
    }

    @AfterEach
    void close() {
        studio.close();
    }

    @Feature("Capture: a monitor, turned or scaled")
    @ParameterizedTest
    @ValueSource(strings = {"1", "1.5", "2"})
    void aPictureEqualsGrimsInEveryTransform(String scale) {
        for (String transform : "normal 90 180 270 flipped flipped-90 flipped-180 flipped-270".split(" ")) {
            studio.arrange("scale " + scale + " transform " + transform);
            CapturedFrame picture = studio.builder().take();
            BufferedImage expected = studio.grim();
            Studio.assertSame(picture, expected);
            assertThat(Arrays.equals(Studio.argb(picture.toImage()), Studio.argb(expected)))
                    .isTrue();
            assertThat(picture.damage()).containsExactly(new PixelArea(0, 0, picture.width(), picture.height()));
        }
    }

    @Feature("Capture: a region")
    @ParameterizedTest
    @ValueSource(strings = {"scale 1", "scale 2 transform 90", "scale 1.5 transform flipped-270"})
    void aRegionEqualsGrimsAndEndsAtTheEdges(String settings) {
        studio.arrange(settings);
        Studio.assertSame(studio.builder().region(10, 20, 50, 30).take(), studio.grim("-g", "10,20 50x30"));
        Studio.assertSame(studio.builder().region(-10, -10, 30, 50).take(), studio.grim("-g", "0,0 20x40"));
        assertThatThrownBy(() -> studio.builder().region(240, 0, 10, 10))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("has nothing of");
    }

    @Feature("Capture: a stream with damage")
    @ParameterizedTest
    @ValueSource(strings = {"normal", "90", "flipped-180"})
    void aStreamReportsWhatChangedWhereItIsInThePicture(String transform) {
        studio.arrange("transform " + transform);
        try (ScreenCapture stream = studio.builder().open()) {
            assertThat(stream.extImageCaptureSourceV1().isPresent())
                    .isEqualTo(sway.get().offers("ext_image_copy_capture_manager_v1", 1));
            Viewer viewer = new Viewer(stream);
            // The first frames are whole.
            for (int rgb : new int[] {1, 2, 3, RED}) {
                studio.patch(30, 40, 20, 10, rgb);
                studio.desk.until("the patch", () -> viewer.shows(30, 40, rgb));
            }
            long before = viewer.frame.timeNanos();
            studio.patch(30, 40, 20, 10, GREEN);
            studio.desk.until("the patch", () -> viewer.shows(49, 49, GREEN));

            assertThat(viewer.damage)
                    .isNotEmpty()
                    .allMatch(area -> area.equals(area.within(new PixelArea(28, 38, 24, 14))));
            assertThat(viewer.frame.timeNanos()).isGreaterThan(before);
            Studio.assertSame(viewer.frame, studio.grim());
        }
    }

    @Test
    @Feature("Capture: a stream with damage")
    void aStreamFollowsSizeRotationAndScale() {
        studio.arrange("scale 1");
        try (ScreenCapture whole = studio.builder().open();
                ScreenCapture part = studio.builder().region(10, 10, 40, 20).open()) {
            Viewer all = new Viewer(whole);
            Viewer some = new Viewer(part);
            for (String settings : List.of("resolution 320x200", "transform 180", "scale 2", "resolution 200x120")) {
                studio.arrange(settings);
                int[] screen = Studio.argb(studio.grim());
                int[] region = Studio.argb(studio.grim("-g", "10,10 40x20"));
                studio.desk.until(settings, () -> all.frame != null && Arrays.equals(all.frame.pixels(), screen));
                studio.desk.until(settings, () -> some.frame != null && Arrays.equals(some.frame.pixels(), region));
            }
        }
    }

    @Test
    @Feature("Capture: a stream with damage")
    void tenThousandFramesLeaveMemoryAndDescriptorsFlat() throws IOException {
        studio.arrange("mode --custom 64x48@1000Hz");
        try (ScreenCapture stream = studio.builder().open()) {
            Viewer viewer = new Viewer(stream);
            record(viewer, 1000);
            long heap = Meters.liveHeapBytes();
            int descriptors = Meters.openFds();
            long mappings = sharedMappings();
            int id = nextId();

            record(viewer, 11_000);

            // One small object kept for each frame would be 160,000 bytes.
            assertThat(Meters.liveHeapBytes() - heap).isLessThan(100_000);
            assertThat(Meters.openFds()).isLessThanOrEqualTo(descriptors);
            // The window may come to need another buffer or two.
            assertThat(sharedMappings()).isBetween(1L, mappings + 2);
            assertThat(nextId()).as("no protocol object is kept").isLessThan(id + 20);
        }
    }

    @Test
    void singlePicturesLeaveNothingBehind() throws IOException {
        studio.arrange("mode --custom 64x48@1000Hz");
        studio.builder().take();
        long mappings = sharedMappings();
        int descriptors = Meters.openFds();
        for (int i = 0; i < 100; i++) {
            studio.builder().take();
        }
        assertThat(sharedMappings()).isEqualTo(mappings);
        assertThat(Meters.openFds()).isLessThanOrEqualTo(descriptors);
    }

    @Test
    @Feature("Capture: a monitor, turned or scaled")
    void theCursorIsInThePictureOnRequest() {
        studio.arrange("scale 1");
        sway.get().input().moveTo(100, 100);
        studio.desk.toolkit.input().setCursor(studio.window, Cursor.image(8, 8, solid(64, RED), 0, 0));
        studio.desk.until("the cursor", () -> {
            Desk.paint(studio.window, GREEN);
            return Pixels.count(studio.builder().cursor(true).take().toImage(), RED) == 64;
        });
    }

    @Test
    @Needs(value = "ext_image_copy_capture_manager_v1", unstable = true)
    @Feature("Capture: a monitor, turned or scaled")
    void aMonitorOfTenBitsEqualsGrims() {
        studio.arrange("render_bit_depth 10");
        Studio.assertSame(studio.builder().take(), studio.grim());
    }

    @Test
    @Needs(value = "ext_image_copy_capture_manager_v1", unstable = true)
    @Feature("Capture: a stream with damage")
    void aStreamStopsWhenItsMonitorIsUnplugged() {
        sway.get().addOutput();
        studio.desk.until("two outputs", () -> studio.desk.toolkit.outputs().size() == 2);
        Output second = studio.desk.toolkit.outputs().getLast();
        ScreenCapture stream =
                ScreenCapture.builder(studio.desk.toolkit, second).open();
        Viewer viewer = new Viewer(stream);
        studio.desk.until("a frame", () -> viewer.frames > 0);
        sway.get().msg("output " + second.name() + " unplug");
        studio.desk.until("the end", () -> stream.isClosed() && second.isRemoved());
        assertThat(viewer.stops).singleElement().asString().startsWith("Cannot capture HEADLESS-2: ");
    }

    @Test
    @Needs(value = "ext_foreign_toplevel_image_capture_source_manager_v1", unstable = true)
    @Feature("Capture: a window")
    void aWindowOutOfSightIsCapturedUntilItCloses() {
        studio.arrange("scale 1");
        List<ExtForeignToplevelHandleV1> windows = new ArrayList<>();
        studio.desk
                .display
                .bind(ExtForeignToplevelListV1.INTERFACE, 1)
                .setListener(new ExtForeignToplevelListV1.Listener() {
                    @Override
                    public void toplevel(ExtForeignToplevelHandleV1 handle) {
                        windows.add(handle);
                    }
                });
        studio.desk.toolkit.roundtrip();
        ScreenCapture.Builder builder = ScreenCapture.builder(studio.desk.toolkit, windows.getFirst());
        sway.get().msg("workspace elsewhere");
        sway.get().awaitPixel(10, 10, Sway.BACKGROUND);

        for (int i = 0; i < 2; i++) {
            assertThat(Arrays.equals(builder.take().pixels(), Studio.noise(240, 180)))
                    .isTrue();
        }
        assertThatThrownBy(() -> builder.region(0, 0, 1, 1)).isInstanceOf(IllegalStateException.class);

        sway.get().msg("[title=Studio] focus");
        ScreenCapture stream = builder.open();
        Viewer viewer = new Viewer(stream);
        studio.desk.until("a frame", () -> viewer.frames > 0);
        sway.get().resize(120, 80);
        studio.desk.until("the window's new size", () -> studio.window.width() == 120);
        Desk.paint(studio.window, GREEN);
        studio.desk.until("the new size", () -> viewer.frame.width() == 120 && viewer.shows(119, 79, GREEN));
        studio.window.close();
        studio.desk.until("the end", stream::isClosed);
        assertThat(viewer.stops).hasSize(1);
        assertThatThrownBy(builder::take).isInstanceOf(WaylandException.class).hasMessageContaining("gone");
    }

    private void record(Viewer viewer, int until) {
        while (viewer.frames < until) {
            int seen = viewer.frames;
            Desk.paint(studio.window, seen + 1);
            while (viewer.frames == seen) {
                assertThat(viewer.stops).isEmpty();
                studio.desk.toolkit.dispatch();
            }
        }
    }

    /** Ids are used again, so the highest of a batch of new ones tells how many are taken. */
    private int nextId() {
        studio.desk.toolkit.roundtrip();
        int highest = 0;
        for (int i = 0; i < 50; i++) {
            highest = Math.max(highest, studio.desk.display.wlDisplay().sync().id());
        }
        studio.desk.toolkit.roundtrip();
        return highest;
    }

    private static long sharedMappings() throws IOException {
        return Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains("memfd:"))
                .count();
    }

    private static int[] solid(int count, int rgb) {
        int[] pixels = new int[count];
        Arrays.fill(pixels, 0xff000000 | rgb);
        return pixels;
    }
}
