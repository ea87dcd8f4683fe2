package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class RealCompositorTest {
    private static final int ORANGE = 0xf08020;

    private static void showsAWindow(RealCompositor compositor, String name, int scale) {
        try (compositor;
                var client = Clients.connect(compositor)) {
            Clients.window(client, 120, 80, 0xff000000 | ORANGE);
            BufferedImage image = compositor.awaitArea(120 * scale, 80 * scale, ORANGE);
            Pixels.save(image, Path.of("target/screenshots", name + ".png"));
            assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(800, 600);
            assertThat(Pixels.count(image, ORANGE)).isEqualTo(120 * 80 * scale * scale);
        }
        assertThat(compositor.runtimeFolder()).doesNotExist();
        assertThat(ProcessHandle.current()
                        .descendants()
                        .map(child -> child.info().toString()))
                .isEmpty();
    }

    @Test
    void headlessWeston() {
        var weston = Weston.start();
        weston.awaitPixel(5, 5, Weston.BACKGROUND);
        showsAWindow(weston, "weston", 1);
    }

    @Test
    void headlessWestonAtScaleTwo() {
        showsAWindow(Weston.builder().size(400, 300).scale(2).start(), "weston-2", 2);
    }

    @Test
    void westonOnXvfbAtScaleTwo() {
        showsAWindow(Weston.builder().onXvfb().size(400, 300).scale(2).start(), "weston-xvfb-2", 2);
    }

    @Test
    void swayAtScaleTwo() {
        var sway = Sway.builder().scale(2).start();
        sway.awaitPixel(5, 5, Sway.BACKGROUND);
        showsAWindow(sway, "sway-2", 2);
    }

    @Test
    void westonTakesAnotherShellAndCanBeKilled() {
        try (var weston = Weston.builder().shell("fullscreen-shell").start();
                var client = Clients.connect(weston)) {
            assertThat(weston.run("wayland-info"))
                    .contains("zwp_fullscreen_shell_v1")
                    .doesNotContain("xdg_wm_base");
            weston.kill();
            assertThatThrownBy(client::roundtrip).hasMessageContaining("hung up");
        }
    }

    @Test
    void swayChangesItsOutputsAndServesTheClipboard() {
        try (var sway = Sway.start()) {
            sway.resize(640, 480);
            sway.scale(2);
            sway.addOutput();
            assertThat(sway.run("wayland-info")).contains("width: 640 px, height: 480 px", "scale: 2", "HEADLESS-2");
            assertThatThrownBy(() -> sway.msg("no_such_command")).hasMessageContaining("no_such_command");

            try (var copy =
                    sway.command("wl-copy", "--foreground").input("lark").start()) {
                Eventually.passes(() -> assertThat(sway.run("wl-paste", "-n")).isEqualTo("lark"));
                assertThat(copy.isAlive()).isTrue();
            }
        }
    }

    @Test
    void oneThatCannotStartFailsWithItsLog() {
        assertThatThrownBy(() -> Weston.builder().shell("absent-shell").start())
                .hasMessageContaining("Failed to load module");
        assertThatThrownBy(() -> Command.of("waylark-absent-compositor").start())
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining("cannot start waylark-absent-compositor");
    }
}
