package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.examples.gpu.GlScene;
import dev.waylark.examples.gpu.VulkanScene;
import dev.waylark.examples.launch.Run;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each program as the launcher does. */
class DrawingExamplesTest {
    @RegisterExtension
    static final CompositorExtension<Sway> SWAY = CompositorExtension.of(Sway::start);

    @RegisterExtension
    static final CompositorExtension<Weston> WESTON = CompositorExtension.of(Weston::start);

    private static Command command(RealCompositor compositor, Class<?> program) {
        return ForkedJvm.of(Run.class).arguments(program.getName()).environment(compositor.environment());
    }

    private static BufferedImage see(
            RealCompositor compositor, Child child, String name, Predicate<BufferedImage> test) {
        BufferedImage image = compositor.awaitScreenshot(name, shot -> {
            assertThat(child.isAlive()).as(child::err).isTrue();
            return test.test(shot);
        });
        if (Boolean.getBoolean("waylark.test.screenshots")) {
            Pixels.save(image, Path.of("target", "screenshots", name + ".png"));
        }
        return image;
    }

    static List<Arguments> windows() {
        return List.of(
                Arguments.of(HelloExample.class, 0x1d3557, 0xf4a261),
                Arguments.of(Java2dExample.class, Java2dExample.BACKGROUND, Java2dExample.FACE),
                Arguments.of(GlExample.class, GlScene.HAIRLINE, GlScene.BACKGROUND),
                Arguments.of(VulkanExample.class, VulkanScene.HAIRLINE, VulkanScene.BACKGROUND),
                Arguments.of(BareExample.class, BareExample.LIGHT, BareExample.DARK));
    }

    @ParameterizedTest
    @MethodSource("windows")
    void fillsItsTileAndEndsWhenClosed(Class<?> program, int outer, int inner) {
        // No X server answers there, and Java2D must not look for one.
        try (Child child = command(SWAY.get(), program)
                .environment("DISPLAY", "/nonexistent:0")
                .start()) {
            see(
                    SWAY.get(),
                    child,
                    program.getSimpleName(),
                    shot -> Pixels.count(shot, inner) > 1000
                            && Pixels.bounds(shot, outer).equals(new Rectangle(800, 600)));
            SWAY.get().msg("kill");
            child.await().requireSuccess();
        }
    }

    @ParameterizedTest
    @ValueSource(
            classes = {HelloExample.class, Java2dExample.class, GlExample.class, VulkanExample.class, BareExample.class
            })
    void endsAfterItsFramesOnWeston(Class<?> program) {
        assertThat(command(WESTON.get(), program)
                        .arguments("--frames", "3")
                        .run()
                        .requireSuccess()
                        .err())
                .doesNotContain("Exception", "WARNING");
    }

    @ParameterizedTest
    @ValueSource(strings = {"sway", "weston"})
    void theDemoAnimatesAndReportsItsRate(String kind) {
        RealCompositor compositor = kind.equals("sway") ? SWAY.get() : WESTON.get();
        try (Child demo = command(compositor, Demo.class).start()) {
            int width = kind.equals("sway") ? 800 : 640;
            BufferedImage first = see(
                    compositor,
                    demo,
                    "demo-" + kind,
                    shot -> Pixels.count(shot, Demo.SUN) > 3000 && Pixels.bounds(shot, Demo.HILLS[2]).width == width);
            int hill = Pixels.count(first, Demo.HILLS[1]);
            compositor.awaitScreenshot("moving hills", shot -> Pixels.count(shot, Demo.HILLS[1]) != hill);
        }
        assertThat(command(compositor, Demo.class)
                        .arguments("--frames=5")
                        .run()
                        .requireSuccess()
                        .out())
                .matches("5 frames in .* frames a second\n");
    }

    @Test
    void theDemoRunsOnTheDirectTransportWhereLibwaylandIsAbsent(@TempDir Path libraries) throws IOException {
        // The loader stops at a file that it cannot load, which hides the system's.
        for (String name : List.of("client.so.0", "cursor.so.0", "egl.so.1")) {
            Files.createFile(libraries.resolve("libwayland-" + name));
        }
        RealCompositor weston = WESTON.get();
        try (Child demo = ForkedJvm.of(Demo.class, "-Dwaylark.transport=direct")
                .environment(weston.environment())
                .environment("LD_LIBRARY_PATH", libraries.toString())
                .start()) {
            see(weston, demo, "demo-direct", shot -> Pixels.count(shot, Demo.SUN) > 3000);
        }
    }

    @Test
    void theBarCoversEveryOutput() {
        try (Sway sway = Sway.start();
                Child bar = command(sway, BarExample.class).start()) {
            see(
                    sway,
                    bar,
                    "bar",
                    shot -> Pixels.bounds(shot, BarExample.BACKGROUND).equals(new Rectangle(800, BarExample.HEIGHT)));
            sway.addOutput();
            see(
                    sway,
                    bar,
                    "bars",
                    shot -> shot.getWidth() > 800
                            && Pixels.bounds(shot, BarExample.BACKGROUND).width == shot.getWidth());
            command(sway, BarExample.class).arguments("--frames", "3").run().requireSuccess();
        }
    }

    @Test
    void failuresTakeOneLine() {
        Outcome lacking = command(WESTON.get(), BarExample.class).run();
        assertThat(lacking.exitCode()).isEqualTo(1);
        assertThat(lacking.err()).hasLineCount(1).contains("zwlr_layer_shell_v1");

        Outcome misused = command(WESTON.get(), HelloExample.class)
                .arguments("--frames", "many")
                .run();
        assertThat(misused.exitCode()).isEqualTo(2);
        assertThat(misused.err()).hasLineCount(1).contains("--frames N");
    }
}
