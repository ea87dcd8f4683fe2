package dev.waylark.toolkit.color;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.WaylandException;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionReferenceV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SurfaceColorTest {
    private static final String SURFACE = "wp_color_management_surface_v1";

    @RegisterExtension
    final Bench bench = new Bench();

    private ImageDescription hdr10(ColorManager colors) {
        CompletableFuture<ImageDescription> answer =
                colors.create(ColorScript.hdr10().build());
        ColorScript.ready(bench, 0, 9);
        return answer.resultNow();
    }

    @Test
    void aDescriptionFromAReferenceCanBeSetAndIsNotAskedWhatItHolds() {
        ColorManager colors = ColorScript.open(bench, 2, List.of());
        // No bundled protocol hands out references, so here one is a global.
        bench.server.advertise("wp_image_description_reference_v1", 1);
        bench.settle();
        CompletableFuture<ImageDescription> answer;
        try (var reference = bench.display.bind(WpImageDescriptionReferenceV1.INTERFACE, 1)) {
            answer = colors.createFromReference(reference);
        }
        ColorScript.ready(bench, 1, 2);

        colors.surface(bench.window()).set(answer.resultNow());

        assertThat(bench.last(SURFACE + ".set_image_description")
                        .getObject("image_description")
                        .origin()
                        .name())
                .isEqualTo("wp_color_manager_v1.get_image_description");
        assertThat(bench.server.objects("wp_image_description_info_v1")).isEmpty();
    }

    @Test
    void theExtensionExistsOnlyWhileADescriptionIsSetAndNothingIsCommitted() {
        ColorManager colors = ColorScript.open(bench, 3, ColorScript.EVERY_FEATURE);
        Window window = bench.window();
        ImageDescription description = hdr10(colors);
        bench.take();
        SurfaceColor color = colors.surface(window);
        assertThatThrownBy(() -> color.set(description, RenderIntent.ABSOLUTE))
                .isInstanceOf(UnsupportedOperationException.class);
        assertThatIllegalStateException().isThrownBy(() -> colors.surface(window));
        assertThat(bench.take("wp_color", "wl_surface")).containsExactly("get_surface_feedback");

        color.set(description);
        color.set(description, RenderIntent.RELATIVE);
        color.unset();
        color.unset();
        assertThat(bench.take("wp_color", "wl_surface"))
                .containsExactly("get_surface", "set_image_description 0", "set_image_description 1", "destroy");

        description.close();
        assertThatIllegalStateException().isThrownBy(() -> color.set(description));
        color.close();
        SurfaceColor second = colors.surface(window);
        second.set(hdr10(colors));
        window.close();
        assertThatIllegalStateException().isThrownBy(second::preferred);
        bench.settle();
        assertThat(bench.server.objects(SURFACE)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"1,4294967294", "2,17179869182"})
    void thePreferredDescriptionIsReadInRealUnitsAndFollowed(int version, long identity) {
        ColorManager colors = ColorScript.open(bench, version, ColorScript.EVERY_FEATURE);
        SurfaceColor color = colors.surface(bench.window());
        List<Long> heard = new ArrayList<>();
        color.addListener(new SurfaceColorListener() {
            @Override
            public void preferredChanged(SurfaceColor changed, long announced) {
                heard.add(announced);
            }
        });
        Resource feedback = ColorScript.newest(bench, "wp_color_management_surface_feedback_v1");
        if (version == 1) {
            feedback.send("preferred_changed", -2);
        } else {
            feedback.send("preferred_changed2", 3, -2);
        }

        CompletableFuture<ImageDescription> answer = color.preferredParametric();
        ColorScript.ready(bench, 3, -2);
        assertThat(answer).isNotDone();
        ColorScript.describeMonitor(bench);
        ImageDescription preferred = bench.await(answer);
        assertThat(heard).containsExactly(identity).containsExactly(preferred.identity());
        ColorParameters parameters = preferred.parameters().orElseThrow();
        assertThat(parameters)
                .hasToString("ColorParameters[BT2020, ST2084_PQ, 0.005 to 10000.0 cd/m2, white 203.0,"
                        + " mastered 0.0125 to 650.0, MaxCLL 640.0, MaxFALL 320.0]");
        assertThat(parameters.masteringChromaticities())
                .isEqualTo(parameters.chromaticities())
                .contains(Chromaticities.of(0.708, 0.292, 0.17, 0.797, 0.131, 0.046, 0.3127, 0.329));
        assertThat(colors.supports(
                        parameters.toBuilder().maxContentLightLevel(500).build()))
                .isTrue();

        color.close();
        assertThat(preferred.isClosed()).as("once delivered it is the caller's").isFalse();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 0, 4, -1})
    void anIccProfileIsReadUnlessItsSizeIsWrong(int size) {
        SurfaceColor color = ColorScript.open(bench, 3, List.of()).surface(bench.bareSurface());
        assertThatThrownBy(color::preferredParametric).isInstanceOf(UnsupportedOperationException.class);
        CompletableFuture<ImageDescription> answer = color.preferred();
        ColorScript.ready(bench, 0, 1);
        Resource info = ColorScript.newest(bench, "wp_image_description_info_v1");
        try (Descriptor file = Descriptor.memory(new byte[] {1, 2, 3})) {
            info.send("icc_file", file, size);
        }
        info.send("done");
        bench.settle();

        if (size == 3) {
            assertThat(answer.resultNow().iccProfile().orElseThrow()).containsExactly(1, 2, 3);
            assertThat(answer.resultNow().parameters()).isEmpty();
        } else {
            assertThat(answer.exceptionNow())
                    .isInstanceOf(WaylandException.class)
                    .hasMessageContaining("ICC");
        }
    }

    @Test
    void anOutputIsFollowedUntilItIsUnpluggedInMidAnswer() {
        ScriptedGlobal monitor = bench.desktop.addOutput("DP-1", 800, 600, 1);
        ColorManager colors = ColorScript.open(bench, 3, ColorScript.EVERY_FEATURE);
        OutputColor color = colors.output(bench.toolkit.outputs().getFirst());
        List<CompletableFuture<ImageDescription>> answers = new ArrayList<>();
        color.addListener(new OutputColorListener() {
            @Override
            public void descriptionChanged(OutputColor changed) {
                answers.add(changed.description());
            }
        });
        Resource output = ColorScript.newest(bench, "wp_color_management_output_v1");
        output.send("image_description_changed");
        ColorScript.ready(bench, 0, 1);
        ColorScript.describeMonitor(bench);
        assertThat(bench.await(answers.getFirst()).parameters().orElseThrow().masteringMaxLuminance())
                .isEqualTo(650);

        output.send("image_description_changed");
        ColorScript.ready(bench, 0, 2);
        monitor.remove();
        ColorScript.describeMonitor(bench);
        bench.settle();
        assertThat(answers.getLast().exceptionNow()).isInstanceOf(IllegalStateException.class);
        assertThat(output.isDestroyed()).isTrue();
        assertThat(bench.server.objects("wp_image_description_v1")).hasSize(1);
    }

    @Test
    @Tag("libwayland")
    void itWorksOnASurfaceThatAnotherLibraryOwns() {
        ColorScript.open(bench, 3, ColorScript.EVERY_FEATURE).close();
        WlSurface theirs = bench.bareSurface();
        bench.server.on(
                "wp_color_manager_v1.create_windows_scrgb",
                request -> request.created().send("ready2", 0, 1));
        SurfaceColor color;
        try (Display borrowed = Display.borrow(bench.display.address())) {
            ColorManager colors = ColorManager.open(borrowed);
            assertThatIllegalArgumentException().isThrownBy(() -> colors.surface(theirs));
            color = colors.surface(borrowed.borrow(WlSurface.INTERFACE, theirs.address()));
            CompletableFuture<Void> set = colors.createWindowsScrgb().thenAccept(color::set);
            borrowed.roundtrip();
            assertThat(set).isCompleted();
            assertThat(bench.last("wp_color_manager_v1.get_surface")
                            .getObject("surface")
                            .id())
                    .isEqualTo(theirs.id());
        }
        bench.settle();
        assertThat(color.isClosed()).isTrue();
        assertThat(bench.server.objects(SURFACE)).isEmpty();
        assertThat(bench.server.objects("wl_surface")).hasSize(1);
    }
}
