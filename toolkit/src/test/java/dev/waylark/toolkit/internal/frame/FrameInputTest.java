package dev.waylark.toolkit.internal.frame;

import static dev.waylark.toolkit.internal.frame.Stage.BAR_Y;
import static dev.waylark.toolkit.internal.frame.Stage.CLOSE_X;
import static dev.waylark.toolkit.internal.frame.Stage.MAXIMIZE_X;
import static dev.waylark.toolkit.internal.frame.Stage.MINIMIZE_X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1.Shape;
import dev.waylark.protocol.xdgshell.XdgToplevel.ResizeEdge;
import dev.waylark.protocol.xdgshell.XdgToplevel.State;
import dev.waylark.protocol.xdgshell.XdgToplevel.WmCapabilities;
import dev.waylark.rigs.Request;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.SurfaceListener;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The exact requests behind each gesture, and the sequences that a real compositor cannot be made to send. */
class FrameInputTest {
    private final Stage stage = new Stage(window -> window, "wp_cursor_shape_manager_v1");

    @AfterEach
    void close() {
        stage.close();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 200, 20, N_RESIZE, TOP", "0, 20, 20, NW_RESIZE, TOP_LEFT", "0, 428, 20, NE_RESIZE, TOP_RIGHT",
        "1, 20, 100, W_RESIZE, LEFT", "2, 4, 100, E_RESIZE, RIGHT", "3, 200, 4, S_RESIZE, BOTTOM",
        "3, 20, 4, SW_RESIZE, BOTTOM_LEFT", "2, 4, 290, SE_RESIZE, BOTTOM_RIGHT"
    })
    void eachEdgeHasItsCursorAndResizes(int strip, double x, double y, String shape, String edge) throws Exception {
        stage.send("wl_pointer", "enter", 7, stage.strips.get(strip), x, y);
        int press = stage.button(Buttons.LEFT, true);
        stage.send("wl_touch", "down", 99, 0, stage.strips.get(strip), 0, x, y);
        stage.settle();
        assertThat(stage.server.requests("wp_cursor_shape_device_v1.set_shape"))
                .extracting(Request::arguments)
                .containsExactly(
                        List.of(7, Shape.class.getField(shape + "_VALUE").get(null)));
        Object edges = ResizeEdge.class.getField(edge + "_VALUE").get(null);
        assertThat(stage.requests("xdg_toplevel.resize"))
                .extracting(request -> request.arguments().subList(1, 3))
                .containsExactly(List.of(press, edges), List.of(99, edges));
    }

    @Test
    void aDragMovesOnceWithTheSerialOfItsPress() {
        stage.point(100, BAR_Y);
        int press = stage.button(Buttons.LEFT, true);
        stage.move(105, BAR_Y);
        assertThat(stage.actions()).isEmpty();
        stage.move(120, BAR_Y);
        stage.move(140, BAR_Y);
        assertThat(stage.requests("xdg_toplevel.move"))
                .extracting(request -> request.getInt("serial"))
                .containsExactly(press);
    }

    @Test
    void onlyTwoQuickClicksInOnePlaceMaximise() {
        stage.point(100, BAR_Y);
        stage.click();
        stage.millis += 401;
        stage.click();
        stage.move(120, BAR_Y);
        stage.millis = Integer.MAX_VALUE - 100;
        stage.click();
        stage.move(140, BAR_Y);
        stage.click();
        assertThat(stage.actions()).isEmpty();
        stage.millis += 400;
        stage.click();
        stage.click();
        assertThat(stage.actions()).containsExactly("set_maximized");
    }

    @Test
    void aButtonActsOnlyIfItIsReleasedWhereItWasPressed() {
        int idle = stage.pixel(MINIMIZE_X - 8, BAR_Y);
        stage.point(MINIMIZE_X, BAR_Y);
        int hovered = stage.pixel(MINIMIZE_X - 8, BAR_Y);
        stage.button(Buttons.LEFT, true);
        assertThat(List.of(stage.pixel(MINIMIZE_X - 8, BAR_Y), hovered, idle))
                .isSorted()
                .doesNotHaveDuplicates();
        stage.move(CLOSE_X, BAR_Y);
        assertThat(stage.pixel(CLOSE_X - 8, BAR_Y)).isEqualTo(idle);
        stage.button(Buttons.LEFT, false);
        stage.button(Buttons.LEFT, true);
        stage.send("wl_pointer", "leave", 1, stage.strips.getFirst());
        assertThat(stage.pixel(CLOSE_X - 8, BAR_Y)).isEqualTo(idle);
        stage.point(CLOSE_X, BAR_Y);
        stage.button(Buttons.LEFT, false);
        assertThat(stage.actions()).isEmpty();
        assertThat(stage.window.isCloseRequested()).isFalse();
        stage.move(MINIMIZE_X, BAR_Y);
        stage.click();
        assertThat(stage.actions()).containsExactly("set_minimized");
    }

    @Test
    void theMenuOpensWhereTheRightButtonOrARestingFingerIs() {
        stage.point(100.5, BAR_Y);
        int press = stage.button(Buttons.RIGHT, true);
        int down = stage.touch(3, 50, -30);
        stage.until(
                "two menus",
                () -> stage.server.requests("xdg_toplevel.show_window_menu").size() == 2);
        assertThat(stage.requests("xdg_toplevel.show_window_menu"))
                .extracting(request -> request.arguments().subList(1, 4))
                .containsExactly(List.of(press, 100, BAR_Y), List.of(down, 50, -30));
    }

    @Test
    void aCancelledOrSecondFingerDoesNothing() {
        stage.touch(0, CLOSE_X, BAR_Y);
        stage.touch(1, MAXIMIZE_X, BAR_Y);
        stage.lift(1);
        stage.send("wl_touch", "cancel");
        assertThat(stage.actions()).isEmpty();
        assertThat(stage.window.isCloseRequested()).isFalse();
        stage.touch(1, MAXIMIZE_X, BAR_Y);
        stage.lift(1);
        assertThat(stage.actions()).containsExactly("set_maximized");
    }

    @Test
    void followsTheCompositorsCapabilities() {
        stage.content.role().send("wm_capabilities", (Object) new int[] {WmCapabilities.MINIMIZE_VALUE});
        stage.configure(0, 0, State.ACTIVATED_VALUE);
        assertThat(stage.pixel(MINIMIZE_X - 8, BAR_Y)).as("no third button").isEqualTo(0xffffffff);
        stage.point(MINIMIZE_X, BAR_Y);
        stage.click();
        stage.click();
        stage.button(Buttons.RIGHT, true);
        stage.move(MAXIMIZE_X, BAR_Y);
        stage.click();
        assertThat(stage.actions()).containsExactly("set_minimized");
    }

    @Test
    void aFixedWindowHasNoGripsAndDoesNotMaximise() {
        stage.requests("");
        stage.window.setResizable(false);
        assertThat(stage.requests("wl_region.add"))
                .extracting(Request::arguments)
                .containsExactly(List.of(24, 24, 400, 36));
        stage.point(100, -40);
        stage.click();
        stage.move(100, BAR_Y);
        stage.click();
        stage.click();
        assertThat(stage.actions()).isEmpty();
    }

    @Test
    void aRestingPointerIsOverWhateverANewLayoutPutsThere() {
        int idle = stage.pixel(CLOSE_X - 8, BAR_Y);
        stage.point(CLOSE_X, BAR_Y);
        int hovered = stage.pixel(CLOSE_X - 8, BAR_Y);
        stage.window.setSize(600, 300);
        assertThat(stage.pixel(CLOSE_X + 200 - 8, BAR_Y)).isEqualTo(idle);
        stage.click();
        assertThat(stage.actions()).isEmpty();
        assertThat(stage.window.isCloseRequested()).isFalse();

        stage.window.setSize(433, 300);
        assertThat(stage.pixel(CLOSE_X - 8, BAR_Y)).isEqualTo(hovered);
        stage.window.setResizable(false);
        stage.click();
        assertThat(stage.actions()).containsExactly("set_minimized");
    }

    @Test
    void aButtonThatMovesFromUnderAFingerDoesNotAct() {
        stage.touch(0, CLOSE_X, BAR_Y);
        stage.settle();
        stage.window.setSize(600, 300);
        stage.lift(0);
        stage.settle();
        assertThat(stage.window.isCloseRequested()).isFalse();
    }

    @Test
    void aRestingPointersCursorFollowsTheLayout() {
        stage.point(398, -40);
        stage.settle();
        stage.window.setSize(600, 300);
        assertThat(stage.requests("wp_cursor_shape_device_v1.set_shape"))
                .extracting(request -> request.getInt("shape"))
                .containsExactly(Shape.NE_RESIZE_VALUE, Shape.N_RESIZE_VALUE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPressDismissesMenusAndDoesNothingElse(boolean byTouch) {
        Seat seat = stage.toolkit.seats().getFirst();
        Popup tooltip = Popup.builder(stage.window).size(10, 10).open();
        Popup menu = Popup.builder(stage.window).size(50, 50).grab(seat).open();
        Popup submenu = Popup.builder(menu).size(50, 50).grab(seat).open();
        stage.point(MINIMIZE_X, BAR_Y);
        for (List<String> expected : List.of(List.<String>of(), List.of("set_minimized"))) {
            if (byTouch) {
                stage.touch(0, MINIMIZE_X, BAR_Y);
                stage.lift(0);
            } else {
                stage.click();
            }
            assertThat(stage.actions()).isEqualTo(expected);
            assertThat(List.of(menu, submenu)).allMatch(Popup::isCloseRequested);
            assertThat(tooltip.isShown()).isTrue();
        }
    }

    @Test
    void aListenerMayCloseEverythingFromTheCloseButton() {
        stage.window.addListener(new SurfaceListener() {
            @Override
            public void closeRequested(AppSurface surface) {
                stage.toolkit.close();
            }
        });
        stage.point(CLOSE_X, BAR_Y);
        stage.click();
        Eventually.passes(() -> {
            stage.display.roundtrip();
            assertThat(stage.toolkit.isClosed()).isTrue();
            assertThat(stage.server.objects("wl_surface")).isEmpty();
            assertThat(stage.server.objects("wl_buffer")).isEmpty();
        });
    }
}
