package dev.waylark.toolkit.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.toolkit.Desk;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What no real compositor here does: odd formats and strides, upside-down frames, and failures. */
class ScriptedCaptureTest {
    private static final String WLR_FRAME = "zwlr_screencopy_frame_v1";
    private static final String EXT_FRAME = "ext_image_copy_capture_frame_v1";

    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final ScriptedCompositor compositor = desktop.compositor();
    private final ScriptedGlobal monitor = desktop.addOutput("ONE", 2, 2, 1);
    private final Desk desk = new Desk(desktop);
    private final ScreenCapture.Builder builder =
            ScreenCapture.builder(desk.toolkit, desk.toolkit.outputs().getFirst());

    @AfterEach
    void close() {
        try (desktop) {
            desk.close();
        }
    }

    @Test
    void withNeitherProtocolTheAnswerIsOneLine() {
        assertThatThrownBy(builder::take)
                .isInstanceOf(MissingGlobalException.class)
                .hasMessage("This compositor has no screen capture: it does not offer"
                        + " ext_output_image_capture_source_manager_v1 or zwlr_screencopy_manager_v1.");
    }

    @ParameterizedTest
    @CsvSource({"0, 3412", "1, 1324"})
    void aPaddedFrameWithItsBottomRowFirstComesUpright(int transform, String order) {
        monitor.resources().getFirst().send("geometry", 0, 0, 1, 1, 0, "make", "model", transform);
        monitor.resources().getFirst().send("done");
        offerWlr(WlShm.Format.BGR888, 2, 12);
        compositor.on(WLR_FRAME + ".copy", copy -> {
            fill(copy.getObject("buffer"), "000001000002eeeeeeeeeeee" + "000003000004eeeeeeeeeeee");
            copy.target().send("flags", 1);
            copy.target().send("ready", 1, 2, 3);
        });

        CapturedFrame frame = builder.take();

        assertThat(frame.pixels())
                .containsExactly(
                        order.chars().map(digit -> 0xff000000 | digit - '0').toArray());
        assertThat(frame.timeNanos()).isEqualTo(((1L << 32) + 2) * 1_000_000_000 + 3);
    }

    @ParameterizedTest
    @CsvSource({
        "NV12, 2, 2, not RGB",
        "XRGB8888, 2, 7, stride",
        "XRGB8888, 0, 8, cannot be made",
        "XRGB8888, 2, 2000000000, cannot be made"
    })
    void anImpossibleBufferIsRefused(String format, int width, int stride, String reason) throws Exception {
        offerWlr((WlShm.Format) WlShm.Format.class.getField(format).get(null), width, stride);
        assertThatThrownBy(builder::take).isInstanceOf(WaylandException.class).hasMessageContaining(reason);
    }

    @Test
    void capturesShareOneShm() {
        offerWlr(WlShm.Format.XRGB8888, 2, 8);
        compositor.on(WLR_FRAME + ".copy", copy -> copy.target().send("ready", 1, 2, 3));
        builder.take();
        builder.take();
        assertThat(compositor.requests("wl_shm.create_pool")).hasSizeGreaterThan(1);
        assertThat(compositor.requests("wl_shm.create_pool").stream()
                        .map(pool -> pool.target())
                        .distinct())
                .hasSize(1);
    }

    @Test
    void aCompositorThatFailsEveryCopyIsGivenUp() {
        offerWlr(WlShm.Format.XRGB8888, 2, 8);
        compositor.on(WLR_FRAME + ".copy", copy -> copy.target().send("failed"));
        assertThatThrownBy(builder::take).hasMessageStartingWith("Cannot capture ONE: the compositor fails every copy");
        desk.toolkit.roundtrip();
        assertThat(compositor.objects(WLR_FRAME)).isEmpty();
        assertThat(compositor.objects("wl_buffer")).isEmpty();
    }

    @Test
    void theNewerProtocolWinsWithAReadableFormatAndOutlivesAFailure() {
        offerWlr(WlShm.Format.XRGB8888, 2, 8);
        offerExt();
        compositor.on(EXT_FRAME + ".capture", capture -> {
            if (compositor.requests(EXT_FRAME + ".capture").size() == 1) {
                capture.target().send("failed", 1);
            } else {
                fill(attached(), "01000000" + "02000000" + "03000000" + "04000000");
                capture.target().send("transform", 2);
                capture.target().send("ready");
            }
        });
        assertThat(builder.take().pixels()).containsExactly(0xff040000, 0xff030000, 0xff020000, 0xff010000);
    }

    @Test
    void aRegionHearsOnlyOfItsOwnDamageAndAListenerMayThrow() {
        offerExt();
        try (ScreenCapture stream = builder.region(1, 0, 1, 2).open()) {
            stream.addListener(new ScreenCaptureListener() {
                @Override
                public void captured(CapturedFrame frame) {
                    if (frame.damage().getFirst().height() == 2) {
                        throw new ArithmeticException();
                    }
                }
            });
            Viewer viewer = new Viewer(stream);
            assertThatThrownBy(() -> answer(0, 0, 2, 2)).isInstanceOf(ArithmeticException.class);
            answer(0, 0, 1, 2);
            assertThat(viewer.frames).isEqualTo(1);
            answer(-5, 1, Integer.MAX_VALUE, Integer.MAX_VALUE);
            assertThat(viewer.damage).containsExactly(new PixelArea(0, 1, 1, 1));
        }
    }

    @Test
    void aStreamEndsWithItsMonitorOrItsDisplay() {
        offerExt();
        ScreenCapture first = builder.open();
        Viewer viewer = new Viewer(first);
        desktop.addOutput("TWO", 2, 2, 1);
        monitor.remove();
        desk.until(
                "the change", () -> first.isClosed() && !desk.toolkit.outputs().isEmpty());
        assertThat(viewer.stops).containsExactly("Cannot capture ONE: it was unplugged.");
        assertThatThrownBy(builder::open).isInstanceOf(IllegalStateException.class);

        ScreenCapture second = ScreenCapture.builder(
                        desk.toolkit, desk.toolkit.outputs().getFirst())
                .open();
        desk.display.close();
        assertThat(second.isClosed()).isTrue();
    }

    private void answer(int x, int y, int width, int height) {
        desk.toolkit.roundtrip();
        desk.toolkit.roundtrip();
        Resource frame = compositor.await(EXT_FRAME + ".capture").target();
        frame.send("damage", x, y, width, height);
        frame.send("ready");
        desk.toolkit.roundtrip();
    }

    private void offerWlr(WlShm.Format format, int width, int stride) {
        compositor.advertise("zwlr_screencopy_manager_v1");
        compositor.on(
                "zwlr_screencopy_manager_v1.capture_output",
                request -> request.created().send("buffer", format.value(), width, 2, stride));
        desk.toolkit.roundtrip();
    }

    private void offerExt() {
        compositor.advertise("ext_output_image_capture_source_manager_v1");
        compositor.advertise("ext_image_copy_capture_manager_v1");
        compositor.on("ext_image_copy_capture_manager_v1.create_session", request -> {
            for (WlShm.Format format : List.of(WlShm.Format.NV12, WlShm.Format.RGB565, WlShm.Format.ABGR8888)) {
                request.created().send("shm_format", format.value());
            }
            request.created().send("buffer_size", 2, 2);
            request.created().send("done");
        });
        desk.toolkit.roundtrip();
    }

    private Resource attached() {
        return compositor.requests(EXT_FRAME + ".attach_buffer").getLast().getObject("buffer");
    }

    private static void fill(Resource buffer, String hex) {
        buffer.origin().target().origin().getFd("fd").write(HexFormat.of().parseHex(hex));
    }
}
