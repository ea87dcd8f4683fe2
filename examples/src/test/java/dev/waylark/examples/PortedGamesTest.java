package dev.waylark.examples;

import static dev.waylark.examples.ExampleRuns.example;
import static dev.waylark.examples.ExampleRuns.keep;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Keys;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Programs that are usually written on GLFW. */
class PortedGamesTest {
    @RegisterExtension
    static final CompositorExtension<Sway> SWAY =
            CompositorExtension.of(() -> Sway.builder().size(960, 640).start());

    @Test
    void gl33IsShorterThanTheSameGameOnGlfw() throws IOException {
        ForkedJvm.of(GlfwGame.class)
                .arguments("--frames", "3")
                .environment(SWAY.get().environment())
                .run()
                .requireSuccess();

        assertThat(lines("main", "Gl33Example")).isLessThan(lines("test", "GlfwGame"));
    }

    @Test
    void dearImguiTakesKeysTextTheClipboardAndCursors() {
        Sway sway = SWAY.get();
        sway.input().moveTo(100, 500);
        try (Child program = example(sway, ImguiExample.class).start();
                Child copier =
                        sway.command("wl-copy", "--foreground").input("Grüße").start()) {
            BufferedImage arrow = sway.awaitScreenshot(
                    "the windows",
                    shot -> Pixels.matches(shot, 5, 5, ImguiExample.BACKGROUND)
                            && !Pixels.matches(shot, 600, 300, ImguiExample.BACKGROUND));
            assertThat(Pixels.matches(arrow, 104, 511, ImguiExample.BACKGROUND))
                    .as("an arrow")
                    .isFalse();
            Eventually.until("the clipboard", () -> copier.isAlive() && paste().equals("Grüße"));

            sway.input().moveTo(200, 200);
            // An arrow lies below its hot spot, and a beam reaches above it.
            sway.awaitScreenshot(
                    "a text cursor",
                    shot -> Arrays.stream(shot.getRGB(194, 190, 12, 5, null, 0, 12))
                                    .distinct()
                                    .count()
                            > 1);
            sway.input().click(Buttons.LEFT);
            sway.input().tap(Keys.LEFT_CONTROL, Keys.V);
            sway.input().tap(Keys.X);
            sway.input().tap(Keys.BACKSPACE);
            sway.input().tap(Keys.HOME);
            sway.input().tap(Keys.LEFT_SHIFT, Keys.H);
            sway.input().tap(Keys.LEFT_CONTROL, Keys.A);
            sway.input().tap(Keys.LEFT_CONTROL, Keys.C);
            Eventually.passes(() -> assertThat(paste()).isEqualTo("HGrüße"));
            keep(sway.screenshot(), "imgui");

            sway.msg("kill");
            assertThat(program.await().requireSuccess().err()).isEmpty();
        }
    }

    private static String paste() {
        return SWAY.get().command("wl-paste", "--no-newline").run().out();
    }

    /** Those of code, without imports. */
    private static long lines(String folder, String name) throws IOException {
        return Files.readAllLines(Path.of("src", folder, "java/dev/waylark/examples", name + ".java")).stream()
                .filter(line -> !line.matches("\\s*((import|package|/\\*\\*|\\*|//).*)?"))
                .count();
    }
}
