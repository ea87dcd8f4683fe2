package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.rigs.Feature;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.ScrollEvent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PointerTest extends ScriptedInput {
    @Test
    void joinsTheScrollingOfAFrame() {
        open();
        enterPointer();
        rig.heard();
        List<Object> details = new ArrayList<>();
        input.addListener(new InputListener() {
            @Override
            public void scrolled(ScrollEvent event) {
                details.add(event.source());
                details.add(event.isInvertedY());
            }
        });
        send("wl_pointer", "axis_source", 0);
        send("wl_pointer", "axis_value120", 0, 30);
        send("wl_pointer", "axis_relative_direction", 0, 1);
        send("wl_pointer", "axis", 1000, 0, 3.75);
        send("wl_pointer", "axis", 1000, 1, -5.0);
        send("wl_pointer", "axis", 1000, 9, 99.0);
        assertThat(rig.heard()).isEmpty();
        send("wl_pointer", "frame");
        send("wl_pointer", "axis_stop", 1001, 1);
        send("wl_pointer", "frame");
        assertThat(rig.heard())
                .containsExactly(
                        "scrolled by -5.0, 3.75 (steps -0.5, 0.25)", "pointerFrame",
                        "scrolled by 0.0, 0.0 (steps 0.0, 0.0), stopped", "pointerFrame");
        assertThat(details).containsExactly(WlPointer.AxisSource.WHEEL, true, null, false);
        assertThat(input.scrollY()).isEqualTo(0.25);
    }

    @Test
    void worksOnASeatWithNoFramesAndNoRelativeMotion() {
        open(1);
        enterPointer();
        send("wl_pointer", "motion", 1000, 13.0, 18.0);
        send("wl_pointer", "motion", 1001, 15.0, 16.0);
        send("wl_pointer", "axis", 1002, 0, 10.0);
        assertThat(rig.heard()).endsWith("scrolled by 0.0, 10.0 (steps 0.0, 1.0)", "pointerFrame");
        assertThat(List.of(input.deltaX(), input.deltaY())).containsExactly(5.0, -4.0);
        assertThat(input.supportsRelativeMotion()
                        || input.supportsPointerConstraints()
                        || rig.seat().pointer().canWarp())
                .isFalse();
        assertThatThrownBy(() -> input.lockPointer(rig.window)).isInstanceOf(MissingGlobalException.class);
        assertThatThrownBy(() -> rig.seat().pointer().warp(1, 1)).isInstanceOf(MissingGlobalException.class);
    }

    @Test
    void releasesButtonsWhenAGrabTakesThePointer() {
        open();
        enterPointer();
        button(Buttons.LEFT, PRESSED);
        rig.heard();
        send("wl_pointer", "leave", 9, surface);
        assertThat(rig.heard())
                .containsExactly("buttonReleased LEFT at 10.0, 20.0, synthetic", "pointerLeft at 10.0, 20.0");
        assertThat(input.isButtonDown(Buttons.LEFT)).isFalse();
        assertThat(input.wasButtonReleased(Buttons.LEFT)).isTrue();
    }

    @Test
    void reportsNoScrollingOfNothing() {
        open();
        enterPointer();
        rig.heard();
        send("wl_pointer", "axis_source", 0);
        send("wl_pointer", "axis_relative_direction", 0, 1);
        send("wl_pointer", "frame");
        send("wl_pointer", "axis", 1000, 0, 0.0);
        send("wl_pointer", "axis_value120", 1, 0);
        send("wl_pointer", "frame");
        assertThat(rig.heard()).isEmpty();
    }

    @Test
    void releasesAButtonOnceForEachPress() {
        open();
        enterPointer();
        button(Buttons.LEFT, PRESSED);
        send("wl_pointer", "leave", 9, surface);
        enterPointer();
        button(Buttons.LEFT, RELEASED);
        button(Buttons.RIGHT, RELEASED);
        assertThat(rig.heard())
                .filteredOn(line -> line.startsWith("button"))
                .containsExactly("buttonPressed LEFT at 10.0, 20.0", "buttonReleased LEFT at 10.0, 20.0, synthetic");
    }

    @Test
    @Tag("libwayland")
    void constrainsADriversWindowOnceTheCompositorShowsThatItHasABuffer() {
        open("zwp_pointer_constraints_v1");
        rig.window.vulkan();
        rig.window.hide();
        rig.window.show();
        input.lockPointer(rig.window);
        assertThat(requests("zwp_.*")).isEmpty();
        enterPointer();
        assertThat(requests("zwp_.*")).containsExactly("zwp_pointer_constraints_v1.lock_pointer");
    }

    @Test
    void constrainsOnlyWhileTheWindowIsShown() {
        String pattern = "zwp_.*|xdg_toplevel.destroy|wl_surface.damage_buffer";
        open("zwp_pointer_constraints_v1");
        input.lockPointer(rig.window);
        requests("");
        send("zwp_locked_pointer_v1", "locked");
        rig.await("constraintChanged");

        rig.window.hide();
        assertThat(rig.seat().pointer().isLocked()).isFalse();
        rig.await("constraintChanged");
        input.confinePointer(rig.window);
        assertThat(requests(pattern)).containsExactly("zwp_locked_pointer_v1.destroy", "xdg_toplevel.destroy");

        rig.window.show();
        assertThat(requests(pattern))
                .containsExactly("wl_surface.damage_buffer", "zwp_pointer_constraints_v1.confine_pointer");
        rig.window.close();
        assertThat(requests(pattern)).containsExactly("zwp_confined_pointer_v1.destroy", "xdg_toplevel.destroy");
    }

    @Test
    @Feature("Pointer: touchpad gestures")
    void reportsGestures() {
        open("zwp_pointer_gestures_v1");
        send("zwp_pointer_gesture_pinch_v1", "begin", 1, 1000, surface, 2);
        send("zwp_pointer_gesture_pinch_v1", "update", 1001, 1.0, 2.0, 1.5, 10.0);
        send("zwp_pointer_gesture_pinch_v1", "end", 2, 1002, 0);
        send("zwp_pointer_gesture_hold_v1", "begin", 3, 1003, surface, 3);
        send("zwp_pointer_gesture_hold_v1", "end", 4, 1004, 1);
        send("zwp_pointer_gesture_swipe_v1", "update", 1005, 9.0, 9.0);
        send("zwp_pointer_gesture_swipe_v1", "begin", 5, 1005, surface, 3);
        send("zwp_pointer_gesture_swipe_v1", "update", 1006, 4.0, -4.0);
        assertThat(rig.heard())
                .containsExactly(
                        "gestureBegan pinch with 2 fingers, by 0.0, 0.0, scale 1.0, rotation 0.0",
                        "gestureUpdated pinch with 2 fingers, by 1.0, 2.0, scale 1.5, rotation 10.0",
                        "gestureEnded pinch with 2 fingers, by 0.0, 0.0, scale 1.5, rotation 0.0",
                        "gestureBegan hold with 3 fingers, by 0.0, 0.0",
                        "gestureEnded hold with 3 fingers, by 0.0, 0.0, cancelled",
                        "gestureBegan swipe with 3 fingers, by 0.0, 0.0",
                        "gestureUpdated swipe with 3 fingers, by 4.0, -4.0");
    }

    @Test
    void endsTheOldConstraintBeforeTheNewAndWithItsSurface() {
        open("zwp_pointer_constraints_v1");
        input.lockPointer(rig.window);
        input.lockPointer(rig.window);
        input.confinePointer(rig.window);
        rig.window.close();
        assertThat(requests("zwp_.*"))
                .containsExactly(
                        "zwp_pointer_constraints_v1.lock_pointer", "zwp_locked_pointer_v1.destroy",
                        "zwp_pointer_constraints_v1.confine_pointer", "zwp_confined_pointer_v1.destroy");
        assertThat(Inside.seats(rig.toolkit).rules.surfaces()).isEmpty();
        assertThatThrownBy(() -> input.lockPointer(rig.window)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void hidesALockedPointer() {
        open("zwp_pointer_constraints_v1", "wp_cursor_shape_manager_v1");
        input.lockPointer(rig.window);
        enterPointer();
        requests("");
        send("zwp_locked_pointer_v1", "locked");
        rig.await("constraintChanged");
        assertThat(server.await("wl_pointer.set_cursor").getObject("surface")).isNull();
        send("zwp_locked_pointer_v1", "unlocked");
        assertThat(requests(".*set_shape")).hasSize(1);
    }

    @Test
    @Tag("libwayland")
    void neverCommitsASurfaceThatADriverPresents() {
        open("zwp_pointer_constraints_v1", "wp_cursor_shape_manager_v1");
        rig.window.vulkan();
        enterPointer();
        requests("");
        assertThat(rig.seat().pointer().canWarp()).isFalse();
        input.confinePointer(rig.window, 0, 0, 10, 10);
        input.lockPointer(rig.window);
        rig.heard();
        send("zwp_locked_pointer_v1", "locked");
        rig.heard();
        assertThat(rig.seat().pointer().warp(3, 4)).isTrue();
        assertThat(requests(".*(commit|hint)")).containsExactly("zwp_locked_pointer_v1.set_cursor_position_hint");
    }

    @Test
    void warpsWithTheSerialOfTheEnter() {
        open("wp_pointer_warp_v1");
        assertThat(rig.seat().pointer().warp(3, 4)).isFalse();
        int serial = enterPointer();
        button(Buttons.LEFT, PRESSED);
        rig.heard();
        rig.seat().pointer().warp(3, 4);
        send("wl_pointer", "warp", 3.0, 4.0);
        assertThat(rig.heard()).containsExactly("pointerMoved at 3.0, 4.0");
        assertThat(server.await("wp_pointer_warp_v1.warp_pointer").arguments()).endsWith(3.0, 4.0, serial);
        assertThat(input.deltaX()).isZero();
    }
}
