package dev.waylark.toolkit.internal.frame;

import static dev.waylark.toolkit.internal.frame.Stage.BAR_Y;
import static dev.waylark.toolkit.internal.frame.Stage.CLOSE_X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.xdgshell.XdgToplevel.State;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What the frame commits for each state of its window, and when. */
class FrameStateTest {
    @Test
    void takesEachFormAndLeavesTheSizeToTheContent() {
        try (Stage stage = new Stage(window -> window.sizeLimits(100, 50, 900, 700))) {
            assertThat(stage.window.hasTitleBar()).isTrue();
            assertThat(sizes(stage)).containsExactly("448x60", "24x300", "24x300", "448x24");
            assertThat(last(stage, "xdg_surface.set_window_geometry")).containsExactly(0, -36, 400, 336);
            assertThat(last(stage, "xdg_toplevel.set_min_size")).containsExactly(100, 86);
            assertThat(last(stage, "xdg_toplevel.set_max_size")).containsExactly(900, 736);
            assertThat(stage.pixel(100, BAR_Y)).as("inactive").isEqualTo(0xfffafafb);

            stage.configure(500, 436, State.TILED_LEFT_VALUE, State.ACTIVATED_VALUE);
            assertThat(stage.window.height()).isEqualTo(400);
            assertThat(stage.pixel(0, -36)).as("active and square").isEqualTo(0xffffffff);
            assertThat(stage.pixel(100, -39)).as("no shadow").isZero();

            stage.configure(800, 600, State.MAXIMIZED_VALUE);
            assertThat(sizes(stage)).containsExactly("800x36", "none", "none", "none");

            stage.configure(800, 600, State.FULLSCREEN_VALUE);
            assertThat(sizes(stage)).containsOnly("none");
            assertThat(stage.window.height()).isEqualTo(600);

            stage.configure(400, 336);
            assertThat(sizes(stage)).containsExactly("448x60", "24x300", "24x300", "448x24");
        }
    }

    @Test
    void drawsAtTheContentsScale() {
        try (Stage stage =
                new Stage(window -> window.size(401, 301), "wp_viewporter", "wp_fractional_scale_manager_v1")) {
            stage.send("wp_fractional_scale_v1", "preferred_scale", 150);
            stage.settle();
            assertThat(sizes(stage)).containsExactly("561x75", "30x376", "30x376", "561x30");
        }
        try (Stage stage = new Stage(window -> window)) {
            stage.content.surface().send("preferred_buffer_scale", 3);
            stage.settle();
            assertThat(sizes(stage)).containsExactly("1344x180", "72x900", "72x900", "1344x72");
            assertThat(stage.server.takeViolations()).isEmpty();
        }
    }

    @Test
    void aNewSizeWaitsForTheContentAndAHoverDoesNot() {
        try (Stage stage = new Stage(window -> window)) {
            stage.requests("");
            stage.desktop.holdFrames(true);
            stage.configure(500, 436);
            stage.point(500 - 18, BAR_Y);
            assertThat(stage.requests("wl_subsurface.set_(de)?sync"))
                    .extracting(Request::name)
                    .hasSize(4)
                    .containsOnly("wl_subsurface.set_sync");
            stage.desktop.holdFrames(false);
            assertThat(stage.requests("wl_subsurface.set_desync")).hasSize(4);
            stage.move(100, BAR_Y);
            assertThat(stage.requests("wl_surface.commit|wl_subsurface.*"))
                    .extracting(Request::target)
                    .containsExactly(stage.strips.getFirst());
        }
    }

    @Test
    void showsTheLatestTitleAndShortensItAsTheWindowNarrows() {
        try (Stage stage = new Stage(window -> window)) {
            for (int i = 1; i <= 10; i++) {
                stage.window.setTitle("H".repeat(i));
            }
            stage.until("ten letters", () -> inkWidth(stage, 290) > 115);
            stage.configure(200, 336);
            // Dots lie on the baseline, below the letters' crossbars.
            stage.until("an ellipsis", () -> inkWidth(stage, 90) > 20 && inkWidth(stage, 90) < 56);
            stage.window.setTitle("");
            stage.until("no title", () -> inkWidth(stage, 90) == 0);
        }
    }

    @Test
    void keepsFewBuffersWhenNoneIsReleasedAndNoneOnceHidden() {
        try (Stage stage = new Stage(window -> window)) {
            stage.desktop.holdBuffers(true);
            stage.point(100, BAR_Y);
            stage.settle();
            int before = stage.server.objects("wl_buffer").size();
            for (int i = 0; i < 20; i++) {
                stage.move(i % 2 == 0 ? CLOSE_X : 100, BAR_Y);
            }
            stage.settle();
            assertThat(stage.server.objects("wl_buffer")).hasSizeBetween(before + 1, before + 3);
            stage.window.hide();
            stage.settle();
            assertThat(stage.strips).allMatch(Resource::isDestroyed);
            stage.window.show();
            stage.settle();
            assertThat(Stage.stripsOn(stage.server)).hasSize(4);
        }
    }

    @Test
    void survivesAbsurdSizes() {
        try (Stage stage = new Stage(window -> window, "wp_viewporter")) {
            stage.configure(1, 1);
            assertThat(sizes(stage)).containsExactly("49x60", "24x1", "24x1", "49x24");
            stage.configure(Integer.MAX_VALUE, Integer.MAX_VALUE);
            assertThat(sizes(stage)).containsOnly("none");
            stage.configure(400, 336);
            assertThat(sizes(stage)).doesNotContain("none");
        }
    }

    @Test
    void thereIsNoneWhenTheProgramOrTheUserSaysSo() {
        try (Stage stage = new Stage(window -> window.decorated(false))) {
            assertThat(stage.strips).isEmpty();
            assertThat(stage.window.hasTitleBar()).isFalse();
        }
        System.setProperty("waylark.libdecor", "false");
        try (Stage stage = new Stage(window -> window)) {
            assertThat(stage.strips).isEmpty();
            assertThat(stage.window.hasTitleBar()).isFalse();
        } finally {
            System.clearProperty("waylark.libdecor");
        }
    }

    @Test
    void givesWayToTheCompositorsFrame() {
        try (Stage stage = new Stage(window -> window, "zxdg_decoration_manager_v1")) {
            assertThat(stage.strips).hasSize(4);
            stage.send("zxdg_toplevel_decoration_v1", "configure", 2);
            stage.configure(0, 0);
            assertThat(Stage.stripsOn(stage.server)).isEmpty();
            assertThat(last(stage, "xdg_surface.set_window_geometry")).containsExactly(0, 0, 400, 300);
        }
    }

    /** From the first to the last dark pixel across the middle of the bar, up to a column. */
    private static int inkWidth(Stage stage, int limit) {
        stage.settle();
        Resource bar = stage.bar();
        int[] dark = IntStream.range(4, limit)
                .filter(x -> (stage.desktop.pixel(bar, x + 24, 60 + BAR_Y) & 0xff) < 0xc0)
                .toArray();
        return dark.length == 0 ? 0 : dark[dark.length - 1] - dark[0] + 1;
    }

    private static List<Object> last(Stage stage, String request) {
        return stage.server.requests(request).getLast().arguments();
    }

    private static List<String> sizes(Stage stage) {
        return stage.strips.stream()
                .map(strip -> stage.desktop.surface(strip).buffer())
                .map(buffer -> buffer == null
                        ? "none"
                        : buffer.origin().getInt("width") + "x"
                                + buffer.origin().getInt("height"))
                .toList();
    }
}
