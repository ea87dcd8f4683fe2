package dev.waylark.acceptance.kit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.viewporter.WpViewport;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSubsurface;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.testing.DesktopKind;
import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.internal.compositor.Pixels;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The scripted desktop's screenshot is judged by Weston's, of the same surfaces. */
class CompositionTest {
    private static final int GROUND = 0xff102040;
    private static final int[] QUARTERS = {0xffff0000, 0xff00ff00, 0xffffff00, 0x80000080};
    private static final int CELL = 50;

    @RegisterExtension
    final TestDesktop scripted = new TestDesktop();

    @RegisterExtension
    final TestDesktop weston = new TestDesktop(DesktopKind.WESTON);

    @Test
    void transformsScalesViewportsStackingAndAlphaLookAsOnWeston() {
        BufferedImage ours = picture(scripted, "scripted");
        BufferedImage theirs = picture(weston, "weston");

        // The samples keep clear of the edges, which Weston smooths.
        for (int y = 5; y < ours.getHeight(); y += 10) {
            for (int x = 5; x < ours.getWidth(); x += 10) {
                assertThat(Pixels.matches(ours, x, y, theirs.getRGB(x, y)))
                        .as("%d, %d", x, y)
                        .isTrue();
            }
        }
    }

    private static BufferedImage picture(TestDesktop desktop, String name) {
        try (var client = new Bare(desktop)) {
            client.becomeWindow(client.surface);
            for (int transform = 0; transform < 8; transform++) {
                WlSurface turned = client.newSurface();
                client.subcompositor.getSubsurface(turned, client.surface).setPosition(transform * CELL, 0);
                turned.setBufferTransform(WlOutput.Transform.of(transform));
                turned.setBufferScale(2);
                client.show(turned, 80, 40, QUARTERS);
            }

            WlSurface cropped = client.newSurface();
            client.subcompositor.getSubsurface(cropped, client.surface).setPosition(10, CELL);
            WpViewport viewport = client.viewport(cropped);
            viewport.setSource(20, 20, 60, 40);
            viewport.setDestination(120, 40);
            WlSurface beneath = client.newSurface();
            WlSubsurface nested = client.subcompositor.getSubsurface(beneath, cropped);
            nested.setPosition(100, 10);
            nested.placeBelow(cropped);
            client.show(beneath, 60, 20, 0xffffffff);
            client.show(cropped, 80, 80, QUARTERS);
            client.show(client.surface, 8 * CELL, 2 * CELL, GROUND);
            // A synchronized subsurface's commit waits for its parent's, which never comes.
            client.show(cropped, 80, 80, 0xffff00ff);
            client.display.roundtrip();

            desktop.await(
                    "the whole window",
                    () -> desktop.findColor(GROUND).getSize().equals(new Rectangle(8 * CELL, 2 * CELL).getSize()));
            Rectangle area = desktop.awaitColor(GROUND);
            BufferedImage picture = desktop.screenshot().getSubimage(area.x, area.y, area.width, area.height);
            Pixels.save(picture, Path.of("target/screenshots/kit-composition-" + name + ".png"));
            return picture;
        }
    }
}
