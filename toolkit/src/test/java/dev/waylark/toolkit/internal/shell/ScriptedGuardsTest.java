package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.Window;
import org.junit.jupiter.api.Test;

/** Modal dialogs and shortcut inhibitors, where it takes events that no real compositor can be made to send. */
class ScriptedGuardsTest extends ScriptedInput {
    @Test
    void aBlockedWindowHearsOnlyTheEndOfWhatHadBegun() {
        open("xdg_wm_dialog_v1", "zwp_pointer_gestures_v1");
        Resource toplevel = server.awaitObject("xdg_toplevel");
        enterKeyboard();
        enterPointer();
        button(Buttons.RIGHT, PRESSED);
        rig.heard();
        Window.Builder modal = Window.builder(rig.toolkit).modal(true);
        assertThatIllegalStateException().isThrownBy(modal::open).withMessageContaining("parent");
        Window first = modal.parent(rig.window).open();
        Window second = modal.open();
        assertThat(requests("xdg_dialog.*")).containsExactly("xdg_dialog_v1.set_modal", "xdg_dialog_v1.set_modal");
        first.close();

        Runnable everything = () -> {
            key(Keys.LEFT_SHIFT, PRESSED);
            button(Buttons.LEFT, PRESSED);
            button(Buttons.RIGHT, RELEASED);
            send("wl_pointer", "axis", 1000, 0, 10.0);
            send("wl_pointer", "frame");
            send("wl_touch", "down", 1, 1000, surface, 0, 1.0, 2.0);
            send("wl_touch", "frame");
            send("zwp_pointer_gesture_swipe_v1", "begin", 1, 1000, surface, 3);
            toplevel.send("close");
        };
        everything.run();
        assertThat(rig.heard()).map(line -> line.split(" ", 2)[0]).containsExactly("buttonReleased", "pointerFrame");
        assertThat(rig.window.isCloseRequested()).isFalse();

        second.hide();
        everything.run();
        assertThat(rig.heard())
                .map(line -> line.split(" ", 2)[0])
                .contains("keyPressed", "buttonPressed", "scrolled", "touchDown", "gestureBegan");
        assertThat(rig.window.isCloseRequested()).isTrue();
    }

    @Test
    void inhibitorsFollowTheSeatsAndTheUsersWord() {
        open();
        assertThatThrownBy(() -> rig.window.setShortcutsInhibited(true)).isInstanceOf(MissingGlobalException.class);
        server.advertise("zwp_keyboard_shortcuts_inhibit_manager_v1");
        rig.heard();
        rig.window.setShortcutsInhibited(true);
        assertThat(requests(".*inhibit_shortcuts")).hasSize(1);
        for (boolean granted : new boolean[] {true, false}) {
            send("zwp_keyboard_shortcuts_inhibitor_v1", granted ? "active" : "inactive");
            rig.heard();
            assertThat(rig.window.isShortcutsInhibited()).isEqualTo(granted);
        }

        desktop.get().addSeat("seat1", 7, 2);
        assertThat(requests(".*inhibit_shortcuts")).hasSize(1);
        seatGlobal.remove();
        rig.heard();
        assertThat(requests(".*inhibitor_v1.destroy")).hasSize(1);
        rig.window.close();
        rig.heard();
        assertThat(requests(".*inhibitor_v1.destroy")).hasSize(1);
    }
}
