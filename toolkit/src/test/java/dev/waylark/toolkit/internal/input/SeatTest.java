package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.InputRig;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.Seat;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeatTest extends ScriptedInput {
    @Test
    void worksWithNoSeatAndAppliesItsWishesToALateOne() {
        server = desktop.get().compositor();
        server.advertise("zwp_pointer_constraints_v1");
        rig = new InputRig(desktop.get(), window -> window);
        assertThat(rig.window.isShown()).isTrue();
        assertThat(rig.input.activeSeat()).isEmpty();
        assertThat(rig.input.isKeyDown(Keys.A)).isFalse();
        assertThatThrownBy(rig.input::clipboard).isInstanceOf(MissingGlobalException.class);
        rig.input.lockPointer(rig.window);

        desktop.get().addSeat();
        rig.await("seatAdded");
        rig.await("devicesChanged");
        assertThat(requests(".*lock_pointer")).hasSize(1);
        assertThat(rig.seat()).hasToString("Seat[seat0, keyboard, pointer, touch]");
    }

    @Test
    void keepsSeatsApartAndSumsThem() {
        open();
        enterKeyboard();
        key(Keys.A, PRESSED);
        ScriptedGlobal second = desktop.get().addSeat("seat1", 9, ScriptedDesktop.KEYBOARD);
        rig.await("devicesChanged");
        rig.heard();
        List<Integer> heardOnSecond = new ArrayList<>();
        Seat seat1 = rig.toolkit.seats().get(1);
        seat1.addListener(new InputListener() {
            @Override
            public void keyReleased(KeyEvent event) {
                heardOnSecond.add(event.key());
            }
        });
        enterKeyboard();
        key(Keys.B, PRESSED);
        rig.heard();
        assertThat(input.isKeyDown(Keys.A) && input.isKeyDown(Keys.B)).isTrue();
        assertThat(seat1.isKeyDown(Keys.A)).isFalse();
        assertThat(input.activeSeat()).contains(seat1);

        second.remove();
        assertThat(rig.heard()).endsWith("keyboardLeft, synthetic", "seatRemoved");
        assertThat(heardOnSecond).containsExactly(Keys.B);
        assertThat(input.wasKeyReleased(Keys.B)).isTrue();
        assertThat(rig.seat().name()).isEqualTo("seat0");
    }

    @Test
    void endsEverythingWhenTheSeatGoesInMidGesture() {
        open(
                "zwp_pointer_gestures_v1",
                "zwp_input_timestamps_manager_v1",
                "zwp_relative_pointer_manager_v1",
                "zwp_pointer_constraints_v1",
                "wl_data_device_manager",
                "zwp_primary_selection_device_manager_v1");
        input.lockPointer(rig.window);
        enterPointer();
        button(Buttons.LEFT, PRESSED);
        send("zwp_pointer_gesture_swipe_v1", "begin", 7, 1000, surface, 3);
        send("wl_touch", "down", 8, 1000, surface, 0, 1.0, 2.0);
        send("wl_touch", "frame");
        rig.heard();

        seatGlobal.remove();
        assertThat(rig.heard())
                .filteredOn(line -> line.endsWith("synthetic"))
                .extracting(line -> line.split(" ")[0])
                .containsExactly("buttonReleased", "pointerLeft", "gestureEnded", "touchUp");
        rig.heard();
        assertThat(server.awaitClient().objects())
                .extracting(Resource::interfaceName)
                .noneMatch(name -> name.matches(
                        "wl_(seat|pointer|keyboard|touch|data_device)|.*(pointer|timestamps|device|swipe)_v1"));
    }

    @Test
    void ignoresAnotherLibrarysSurface() {
        open();
        WlSurface foreign = Inside.globals(rig.toolkit).compositor().createSurface();
        rig.heard();
        surface = server.awaitObject("wl_surface");
        enterKeyboard(Keys.A);
        enterPointer();
        key(Keys.B, PRESSED);
        int serial = button(Buttons.LEFT, PRESSED);
        assertThat(rig.heard()).isEmpty();
        assertThat(input.isKeyDown(Keys.A) || input.isButtonDown(Buttons.LEFT)).isFalse();
        assertThat(requests("wl_pointer.set_cursor")).isEmpty();
        assertThat(Inside.of(rig.seat()).serials().press()).isEqualTo(serial);
        foreign.close();
    }
}
