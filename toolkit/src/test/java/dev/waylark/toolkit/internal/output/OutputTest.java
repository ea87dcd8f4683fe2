package dev.waylark.toolkit.internal.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerShellV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1.Anchor;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Unpacked;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.LayerSurface;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Monitors, and the layer surfaces that cling to them. */
class OutputTest {
    private static final int BLUE = 0x2060e0;
    private static final int RED = 0xe02020;

    @Test
    @Feature("Outputs: monitors that come, change and go")
    void outputsComeAndChange() {
        try (Sway sway = Sway.start();
                Desk desk = new Desk(sway)) {
            List<String> heard = new ArrayList<>();
            desk.toolkit.addOutputListener(new OutputListener() {
                @Override
                public void added(Output output) {
                    heard.add("added " + output.name() + " at " + output.x());
                }

                @Override
                public void changed(Output output) {
                    heard.add(output.name() + " scale " + output.scale());
                }
            });
            Output first = desk.toolkit.outputs().getFirst();
            assertThat(first)
                    .hasToString("Output[HEADLESS-1, 800x600 at 0,0, scale 1, 800x600 at %s Hz]"
                            .formatted(Unpacked.isUnstable() ? "0.0" : "60.0"));
            Window window = desk.toolkit.createWindow("traveller", 100, 100);

            sway.addOutput();
            desk.until("a second output", () -> desk.toolkit.outputs().size() == 2);
            assertThat(heard).contains("added HEADLESS-2 at 800");
            Output second = desk.toolkit.outputs().getLast();
            sway.msg("output HEADLESS-2 resolution 600x400 scale 2");
            desk.until("its new geometry", () -> second.width() == 300 && second.height() == 200);
            assertThat(heard).contains("HEADLESS-2 scale 2");
            assertThat(second.mode().width()).isEqualTo(600);

            window.setFullscreen(second);
            desk.until("the window there", () -> window.outputs().equals(List.of(second)) && window.width() == 300);
            assertThat(window.framebufferWidth()).isEqualTo(600);
        }
    }

    /** A second sway, whose two outputs are windows on the host. Closing one of those unplugs it. */
    private static Child nestedSway(Sway host) throws IOException {
        Path config = host.runtimeFolder().resolve("config");
        List<String> command = new ArrayList<>(List.of("sway", "--config", config.toString()));
        Object owner = Files.getAttribute(config, "unix:uid");
        if (!owner.equals(Files.getAttribute(Path.of("/proc/self"), "unix:uid"))) {
            command.addAll(0, List.of("setpriv", "--reuid=" + owner, "--regid=" + owner, "--clear-groups"));
        }
        return Command.of(command)
                .environment(host.environment())
                .environment(Map.of("WLR_BACKENDS", "wayland", "WLR_RENDERER", "pixman", "WLR_WL_OUTPUTS", "2"))
                .environment(
                        "SWAYSOCK", host.runtimeFolder().resolve("nested-ipc").toString())
                .start();
    }

    @Test
    void surfacesSurviveTheirOutput() throws IOException {
        try (Sway host = Sway.start();
                Child nested = nestedSway(host)) {
            Eventually.until("both outputs", () -> {
                assertThat(nested.isAlive()).as(nested::err).isTrue();
                String tree = host.msg("-t", "get_tree");
                return tree.contains("WL-1") && tree.contains("WL-2");
            });
            try (Desk desk =
                    new Desk(host, host.runtimeFolder().resolve("wayland-2").toString())) {
                desk.until("two outputs", () -> desk.toolkit.outputs().size() == 2);
                unplug(host, desk, desk.toolkit.outputs().getLast());
            }
        }
    }

    private static void unplug(Sway host, Desk desk, Output doomed) {
        List<Output> removed = new ArrayList<>();
        desk.toolkit.addOutputListener(new OutputListener() {
            @Override
            public void removed(Output output) {
                removed.add(output);
            }
        });
        Window window = desk.toolkit.createWindow("evacuee", 100, 100);
        window.setFullscreen(doomed);
        desk.until("the window there", () -> window.outputs().equals(List.of(doomed)));
        LayerSurface overlay = LayerSurface.builder(desk.toolkit).output(doomed).open();

        host.msg("[title=\"" + doomed.name() + "\"] kill");

        desk.until("the output gone", doomed::isRemoved);
        assertThat(removed).containsExactly(doomed);
        assertThat(desk.toolkit.outputs()).hasSize(1).doesNotContain(doomed);
        assertThat(window.outputs()).doesNotContain(doomed);
        desk.until("the overlay withdrawn", overlay::isCloseRequested);
        Desk.paint(overlay, RED);
        window.setFullscreen(doomed);
        desk.until("the window on the other", () -> window.outputs().equals(desk.toolkit.outputs()));
    }

    @Test
    @Feature("Windows: bars on the layer shell")
    void aBarReservesItsEdgeAndHasPopups() {
        try (Sway sway = Sway.start();
                Desk desk = new Desk(sway)) {
            LayerSurface bar = LayerSurface.builder(desk.toolkit)
                    .anchor(Anchor.TOP.or(Anchor.LEFT).or(Anchor.RIGHT))
                    .size(0, 30)
                    .exclusiveZone(30)
                    .open();
            Window window = desk.toolkit.createWindow("below", 100, 100);
            desk.until("tiled", () -> window.width() == 800);
            assertThat(desk.find(bar, RED)).isEqualTo(new Rectangle(0, 0, 800, 30));
            assertThat(desk.find(window, BLUE)).isEqualTo(new Rectangle(0, 30, 800, 570));

            try (Popup menu =
                    Popup.builder(bar).size(80, 60).anchorRect(100, 0, 40, 30).open()) {
                assertThat(desk.find(menu, 0x20e020)).isEqualTo(new Rectangle(100, 30, 80, 60));
            }
            assertThatThrownBy(() -> bar.setAnchor(Anchor.TOP)).hasMessageContaining("needs both of its anchors");

            bar.setAnchor(Anchor.BOTTOM.or(Anchor.LEFT).or(Anchor.RIGHT));
            bar.setMargin(0, 20, 0, 20);
            bar.setLayer(ZwlrLayerShellV1.Layer.OVERLAY);
            desk.until("the margins", () -> bar.width() == 760);
            sway.scale(2);
            desk.until("the new scale", () -> bar.scale() == 2 && bar.width() == 360);
            desk.see(
                    "the bar at scale 2",
                    () -> Desk.paint(bar, RED),
                    image -> Pixels.bounds(image, RED).equals(new Rectangle(40, 540, 720, 60)));
        }
    }

    @Test
    @Feature("Outputs: monitors that come, change and go")
    void westonDescribesItsOutputAndLacksTheLayerShell() {
        try (Weston weston = Weston.builder().scale(2).start();
                Desk desk = new Desk(weston)) {
            Output output = desk.toolkit.outputs().getFirst();
            assertThat(output.name()).isEqualTo("headless");
            assertThat(List.of(output.width(), output.scale(), output.mode().width()))
                    .containsExactly(800, 2, 1600);
            assertThat(output.modes()).containsExactly(output.mode());

            assertThat(desk.toolkit.supports(ZwlrLayerShellV1.INTERFACE)).isFalse();
            assertThatThrownBy(() -> LayerSurface.builder(desk.toolkit).open())
                    .isInstanceOf(MissingGlobalException.class)
                    .hasMessageContaining("zwlr_layer_shell_v1");
            assertThat(desk.toolkit.surfaces()).isEmpty();
        }
    }
}
