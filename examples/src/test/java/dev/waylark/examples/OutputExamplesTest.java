package dev.waylark.examples;

import static dev.waylark.examples.ExampleRuns.example;
import static dev.waylark.examples.ExampleRuns.keep;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.scene.TimingGraph;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Feature;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the examples of frame timing, colour, protection, the fullscreen shell and output management. */
class OutputExamplesTest {
    private static final int KEY_A = 30;

    private static int count(BufferedImage image, Color color) {
        return Pixels.count(image, color.getRGB() & 0xffffff);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                TimingExample.class,
                HdrExample.class,
                ProtectedExample.class,
                KioskExample.class,
                OutputsExample.class
            })
    void anAbsentProtocolIsOneLineAndAFailure(Class<?> program) {
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            Outcome outcome = example(desktop, program).run();
            assertThat(outcome.exitCode()).isEqualTo(1);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).hasLineCount(1).startsWith("This compositor has no ");
        }
    }

    @Test
    void timingAccountsForEveryFrame() {
        try (Weston weston = Weston.start()) {
            String out = example(weston, TimingExample.class, "--frames", "8")
                    .run()
                    .requireSuccess()
                    .out();
            String[] words = out.lines().toList().getLast().split(",? ", -1);
            assertThat(out).containsPattern("\npresented [1-8], discarded \\d, missed \\d+, refresh 16.667 ms, .*\n$");
            assertThat(Integer.parseInt(words[1]) + Integer.parseInt(words[3])).isEqualTo(8);
        }
    }

    @Test
    void timingEndsOnACompositorThatMayNeverAnswer() {
        try (Sway sway = Sway.start()) {
            String out = example(sway, TimingExample.class, "--frames", "4")
                    .run()
                    .requireSuccess()
                    .out();
            Matcher counts = Pattern.compile("presented (\\d+), discarded (\\d+), .*?(?:, unanswered (\\d+))?")
                    .matcher(out.lines().toList().getLast());
            assertThat(counts.matches()).as(out).isTrue();
            assertThat(Stream.of(counts.group(1), counts.group(2), counts.group(3))
                            .filter(Objects::nonNull)
                            .mapToInt(Integer::parseInt)
                            .sum())
                    .isEqualTo(4);
        }
    }

    @Test
    void timingGraphsFramesAndInput() {
        try (Weston weston = Weston.startOnXvfb();
                Child child = example(weston, TimingExample.class).start()) {
            child.awaitOutput("OutputTiming[");
            BufferedImage graph = weston.awaitScreenshot("bars and a dot", shot -> {
                weston.input().tap(KEY_A);
                return count(shot, TimingGraph.ON_TIME) + count(shot, TimingGraph.LATE) > 5000
                        && count(shot, TimingGraph.LATENCY) >= 25;
            });
            keep(graph, "timing");
        }
    }

    @Test
    void outputsListsAndRescales() {
        try (Sway sway = Sway.start()) {
            assertThat(example(sway, OutputsExample.class)
                            .run()
                            .requireSuccess()
                            .out())
                    .contains("HEADLESS-1: ", "scale 1.0", "* 800x600 at 60.0 Hz");
            Outcome rescaled = example(sway, OutputsExample.class, "--output", Sway.OUTPUT, "--scale=2")
                    .run();
            assertThat(rescaled.requireSuccess().out()).contains("scale 2.0");
            assertThat(sway.msg("-t", "get_outputs")).contains("\"scale\": 2.0");

            Outcome wrong = example(sway, OutputsExample.class, "--output", "DP-9", "--scale", "2")
                    .run();
            assertThat(wrong.exitCode()).isEqualTo(2);
            assertThat(wrong.err()).hasLineCount(1).contains("DP-9", Sway.OUTPUT);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--scale 2", "--output", "--output A --scale big", "--frames 3", "NAME A"})
    void aWrongCommandLineIsRefusedBeforeConnecting(String line) {
        assertThatThrownBy(() -> OutputsExample.main(line.split(" ", -1)))
                .isInstanceOf(Frames.UsageException.class)
                .hasMessageContaining("Usage: outputs");
    }

    @Test
    void kioskZoomsAndSwitchesTheMode() {
        try (Weston weston = Weston.builder().shell("fullscreen-shell").onXvfb().start()) {
            try (Child child =
                    example(weston, KioskExample.class, "--method", "zoom").start()) {
                child.awaitOutput("method: ZOOM");
                keep(
                        weston.awaitScreenshot("the card, zoomed to 800 by 500", shot -> {
                            Rectangle card = Pixels.bounds(shot, KioskExample.BORDER);
                            return card.width > 790 && Math.abs(card.height - 500) < 10;
                        }),
                        "kiosk");
            }
            assertThat(example(weston, KioskExample.class, "--mode", "640x480", "--frames", "3")
                            .run()
                            .requireSuccess()
                            .out())
                    .contains("mode switch: SUCCEEDED");
        }
    }

    @Test
    void protectedDrawsFinelyOnlyOnceTheLevelIsReached() {
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            ScriptedCompositor server = desktop.compositor();
            List<Integer> corner = watchPixel(desktop, 0, 0, "protected");
            server.advertise("weston_content_protection");
            server.on(
                    "wl_surface.commit",
                    commit -> server.objects("weston_protected_surface").forEach(surface -> surface.send("status", 2)));

            String out;
            // A count of frames could run out before a busy compositor has answered.
            try (Child child =
                    example(desktop, ProtectedExample.class, "--type", "1").start()) {
                server.awaitValue("a fine frame", () -> corner.contains(ProtectedExample.SAFE) ? true : null);
                server.awaitObject("xdg_toplevel").send("close");
                out = child.await().requireSuccess().out();
            }
            assertThat(out.lines())
                    .containsExactly(
                            "ContentProtection[HDCP_1, relaxed, status UNPROTECTED]",
                            "ContentProtection[HDCP_1, relaxed, status HDCP_1]");
            assertThat(server.awaitValue("the frames", () -> List.copyOf(corner)))
                    .containsSubsequence(ProtectedExample.UNSAFE, ProtectedExample.SAFE);
        }
    }

    @Test
    void hdrDescribesItsFramesAndEncodesThemInPq() {
        try (ScriptedDesktop desktop = colorDesktop()) {
            List<Integer> paperWhite = watchPixel(desktop, 360, 0, "hdr");
            String out = example(desktop, HdrExample.class, "--frames", "2")
                    .run()
                    .requireSuccess()
                    .out();

            assertThat(out)
                    .contains(
                            "DP-1: ImageDescription[identity 1, ColorParameters[SRGB, GAMMA22",
                            "preferred: ImageDescription",
                            "content: ColorParameters[BT2020, ST2084_PQ");
            assertThat(desktop.compositor().requests())
                    .extracting(Request::name)
                    .containsSubsequence("wp_color_management_surface_v1.set_image_description", "wl_surface.commit");
            assertThat(desktop.compositor().awaitValue("the frames", () -> List.copyOf(paperWhite)))
                    .as("203 cd/m2 is 58% of PQ")
                    .endsWith(0x949494);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"GLFW", "SDL"})
    void colourWorksOnTheSurfaceOfAnotherLibrarysWindow(String library) {
        try (ScriptedDesktop desktop = colorDesktop()) {
            String out = ForkedJvm.of(BorrowedColorProgram.class)
                    .arguments(library)
                    .environment(desktop.environment())
                    .run()
                    .requireSuccess()
                    .out();

            assertThat(out).contains("preferred GAMMA22");
            ScriptedCompositor server = desktop.compositor();
            assertThat(server.await("wp_color_manager_v1.get_surface").getObject("surface"))
                    .isSameAs(server.await("xdg_wm_base.get_xdg_surface").getObject("surface"));
            assertThat(server.requests())
                    .extracting(Request::name)
                    .containsSubsequence(
                            "wp_color_management_surface_v1.set_image_description",
                            "wp_color_management_surface_v1.destroy");
        }
    }

    /**
     * The colour at one position in each buffer of the window's content, filled in on the compositor's thread. The title
     * bar is left out, since it is drawn again whenever its text is ready.
     */
    private static List<Integer> watchPixel(ScriptedDesktop desktop, int x, int y, String name) {
        List<Integer> colors = new ArrayList<>();
        desktop.compositor().on("wl_surface.attach", attach -> {
            Resource buffer = attach.getObject("buffer");
            Resource content = desktop.compositor()
                    .objects("xdg_surface")
                    .getFirst()
                    .origin()
                    .getObject("surface");
            if (buffer != null && attach.target().equals(content)) {
                colors.add(desktop.pixel(buffer, x, y) & 0xffffff);
                keep(desktop, buffer, name);
            }
        });
        return colors;
    }

    /** A desktop with an sRGB monitor, which takes HDR10. */
    private static ScriptedDesktop colorDesktop() {
        ScriptedDesktop desktop = ScriptedDesktop.start();
        ScriptedCompositor server = desktop.compositor();
        desktop.addOutput("DP-1", 800, 600, 1);
        server.advertise("wp_color_manager_v1", 2, manager -> {
            manager.send("supported_feature", Feature.PARAMETRIC_VALUE);
            manager.send("supported_intent", RenderIntent.PERCEPTUAL_VALUE);
            manager.send("supported_tf_named", TransferFunction.ST2084_PQ_VALUE);
            manager.send("supported_primaries_named", Primaries.BT2020_VALUE);
            manager.send("done");
        });
        server.on(
                "wp_image_description_creator_params_v1.create",
                request -> request.created().send("ready2", 0, 2));
        for (String asking : List.of(
                "wp_color_management_output_v1.get_image_description",
                "wp_color_management_surface_feedback_v1.get_preferred")) {
            server.on(asking, request -> request.created().send("ready2", 0, 1));
        }
        server.on("wp_image_description_v1.get_information", request -> {
            request.created().send("primaries_named", Primaries.SRGB_VALUE);
            request.created().send("tf_named", TransferFunction.GAMMA22_VALUE);
            request.created().send("done");
        });
        return desktop;
    }
}
