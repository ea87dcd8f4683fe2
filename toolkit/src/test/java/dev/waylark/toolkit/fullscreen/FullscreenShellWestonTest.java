package dev.waylark.toolkit.fullscreen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.Display;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1.PresentMethod;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.NotOn;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import dev.waylark.toolkit.outputmanagement.ChangeOutcome;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

@Feature("Windows: fullscreen shell")
@NotOn(value = "Weston", because = "it no longer has the fullscreen shell")
class FullscreenShellWestonTest {
    private static final int FIELD = 0x2060c0;
    private static final int MARK = 0xe0a010;

    private static Weston.Builder kiosk() {
        return Weston.builder().shell("fullscreen-shell").size(800, 600);
    }

    /** A field with a mark of 20 by 20 in its middle, whose size on screen tells the scale. */
    private static void draw(Window window) {
        Framebuffer frame = window.acquire();
        frame.fill(0xff000000 | FIELD);
        frame.fill(frame.width() / 2 - 10, frame.height() / 2 - 10, 20, 20, 0xff000000 | MARK);
        frame.present();
    }

    /** Scaling blends the edges, so sizes are right to within the largest factor. */
    private static boolean shows(BufferedImage image, int rgb, int width, int height) {
        Rectangle area = Pixels.bounds(image, rgb);
        return Math.abs(area.width - width) <= 8 && Math.abs(area.height - height) <= 8;
    }

    private static void awaitPicture(Weston weston, String what, int width, int height, int markWidth, int markHeight) {
        weston.awaitScreenshot(
                what, image -> shows(image, FIELD, width, height) && shows(image, MARK, markWidth, markHeight));
    }

    @Test
    void eachMethodFitsTheWindowInItsOwnWayAndAModeSwitchResizesTheMonitor() {
        try (Weston weston = kiosk().onXvfb().start();
                Display display = Display.connect(weston.socket())) {
            Toolkit toolkit = Toolkit.on(display);
            Output output = toolkit.outputs().getFirst();
            FullscreenShell shell = FullscreenShell.open(toolkit);
            Window window = toolkit.createWindow("kiosk", 10, 10);
            draw(window);
            awaitPicture(weston, "the ordinary window", 800, 600, 20, 20);

            window.setSize(200, 100);
            record Fit(PresentMethod method, int width, int height, int markWidth, int markHeight) {}
            for (Fit fit : List.of(
                    new Fit(PresentMethod.CENTER, 200, 100, 20, 20),
                    new Fit(PresentMethod.ZOOM, 800, 400, 80, 80),
                    new Fit(PresentMethod.ZOOM_CROP, 800, 600, 120, 120),
                    new Fit(PresentMethod.STRETCH, 800, 600, 80, 120),
                    new Fit(PresentMethod.DEFAULT, 200, 100, 20, 20))) {
                shell.present(window, fit.method());
                draw(window);
                awaitPicture(weston, fit.toString(), fit.width(), fit.height(), fit.markWidth(), fit.markHeight());
            }

            shell.clear(output);
            toolkit.roundtrip();
            weston.awaitScreenshot("nothing", image -> Pixels.count(image, FIELD) == 0);

            window.setSize(640, 480);
            CompletableFuture<ChangeOutcome> outcome = shell.presentForMode(window, output, 0);
            draw(window);
            assertThat(Bench.await(toolkit, outcome)).isEqualTo(ChangeOutcome.SUCCEEDED);
            // Weston tells only new clients of a temporary mode.
            assertThat(weston.run("wayland-info")).contains("width: 640 px, height: 480 px");
            awaitPicture(weston, "the window in its mode", 640, 480, 20, 20);

            window.close();
            toolkit.roundtrip();
            weston.awaitScreenshot("nothing", image -> Pixels.count(image, FIELD) == 0);
        }
    }

    @Test
    void aModeSwitchIsCancelledByAnotherAndFailsOnAMonitorWithOneMode() {
        try (Weston weston = kiosk().start();
                Display display = Display.connect(weston.socket())) {
            Toolkit toolkit = Toolkit.on(display);
            Output output = toolkit.outputs().getFirst();
            FullscreenShell shell = FullscreenShell.open(toolkit);
            Window window = toolkit.createWindow("kiosk", 10, 10);
            window.setSize(640, 480);

            CompletableFuture<ChangeOutcome> first = shell.presentForMode(window, output, 0);
            CompletableFuture<ChangeOutcome> second = shell.presentForMode(window, output, 60_000);
            draw(window);
            assertThat(Bench.await(toolkit, first)).isEqualTo(ChangeOutcome.CANCELLED);
            assertThat(Bench.await(toolkit, second)).isEqualTo(ChangeOutcome.FAILED);
            assertThat(output.mode().width()).isEqualTo(800);

            window.hide();
            assertThatIllegalStateException().isThrownBy(() -> shell.present(window, PresentMethod.ZOOM, output));
            window.show();
            shell.present(window, PresentMethod.ZOOM, output);
            draw(window);
            toolkit.roundtrip();
        }
    }
}
