package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.examples.scene.GameView;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Keys;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class InputExamplesTest {
    @RegisterExtension
    static final CompositorExtension<Sway> SWAY =
            CompositorExtension.of(() -> Sway.builder().layout("de").start());

    private static Command example(Class<?> main) {
        return ForkedJvm.of(main, "-Dstdout.encoding=UTF-8")
                .environment(SWAY.get().environment());
    }

    @Test
    void inputPrintsEventsAndText() {
        Input user = SWAY.get().input();
        try (Child example = example(InputExample.class).start()) {
            example.awaitOutput("keyboard enter");
            user.tap(Keys.EQUAL);
            user.tap(Keys.E);
            user.tap(Keys.LEFT_CONTROL, Keys.C);
            user.tap(Keys.LEFT_CONTROL, Keys.V);
            example.awaitOutput("pasted: é");
            SWAY.get().awaitPixel(700, 500, 0x264653);
            user.moveTo(100, 50);
            user.click(Buttons.LEFT);
            user.scroll(0, 1);
            example.awaitOutput("scroll: ");
            assertThat(example.out())
                    .contains("key down: EQUAL, keysym dead_acute\n", "\ntext: é\n", "button down: LEFT at ");
        }
    }

    @Test
    void gameIsPlayedWithKeysAndALockedPointer() {
        Sway sway = SWAY.get();
        try (Child game = example(GameExample.class).start()) {
            Pixels.save(
                    sway.awaitScreenshot("a gem ahead", image -> gemIsAt(image, 395)),
                    Path.of("target/screenshots/game.png"));
            sway.input().moveBy(100, 0);
            sway.awaitScreenshot("the gem to the left", image -> gemIsAt(image, 208));
            sway.input().moveBy(-100, 0);
            sway.awaitScreenshot("the gem ahead again", image -> gemIsAt(image, 395));
            sway.input().key(Keys.W, true);
            Eventually.until(
                    "a gem to be taken", () -> sway.msg("-t", "get_tree").contains("7 gems left"));
            sway.input().key(Keys.W, false);
            sway.msg("kill");
            game.await().requireSuccess();
        }
    }

    @Test
    void bothEndAfterTheirFramesWithNoSeat() {
        try (Weston weston = Weston.start()) {
            for (Class<?> main : List.of(InputExample.class, GameExample.class)) {
                Outcome outcome = ForkedJvm.of(main)
                        .environment(weston.environment())
                        .arguments("--frames", "3")
                        .run();
                assertThat(outcome.exitCode()).as("%s", outcome).isZero();
            }
        }
    }

    private static boolean gemIsAt(BufferedImage image, int x) {
        return Pixels.matches(image, x, 322, GameView.GEM);
    }
}
