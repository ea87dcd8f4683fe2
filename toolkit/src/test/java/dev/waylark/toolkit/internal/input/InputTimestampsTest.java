package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.Feature;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.RelativeMotionEvent;
import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.ScrollEvent;
import dev.waylark.toolkit.TouchEvent;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

@Feature("Input: timestamps in nanoseconds")
class InputTimestampsTest extends ScriptedInput {
    private final List<Long> times = new ArrayList<>();
    private final List<Integer> resolutions = new ArrayList<>();

    private void openAndListen(String... globals) {
        open(globals);
        send("wl_keyboard", "repeat_info", 0, 0);
        enterKeyboard();
        enterPointer();
        input.addListener(new InputListener() {
            @Override
            public void keyPressed(KeyEvent event) {
                note(event);
            }

            @Override
            public void pointerMoved(PointerEvent event) {
                note(event);
            }

            @Override
            public void pointerMovedBy(RelativeMotionEvent event) {
                note(event);
            }

            @Override
            public void scrolled(ScrollEvent event) {
                note(event);
            }

            @Override
            public void touchDown(TouchEvent event) {
                note(event);
            }
        });
    }

    private void note(InputEvent event) {
        times.add(event.timeNanos());
        resolutions.add(event.timeResolutionNanos());
    }

    private void timestamp(String device, int high, int low, int nanos) {
        server.requests("zwp_input_timestamps_manager_v1.get_" + device + "_timestamps")
                .getLast()
                .created()
                .send("timestamp", high, low, nanos);
    }

    @Test
    void joinsEachToTheNextTimedEventOfItsOwnDevice() {
        openAndListen("zwp_input_timestamps_manager_v1");
        timestamp("keyboard", 0, 1, 111);
        timestamp("pointer", 0, 1, 222);
        timestamp("touch", 0, 1, 333);
        send("wl_keyboard", "modifiers", 5, 0, 0, 0, 0);
        send("wl_pointer", "axis_source", 1);
        send("wl_touch", "down", 1, 1000, surface, 0, 1.0, 2.0);
        send("wl_touch", "frame");
        send("wl_pointer", "axis", 1000, 0, 1.0);
        send("wl_pointer", "frame");
        key(Keys.A, PRESSED);
        key(Keys.B, PRESSED);
        rig.heard();
        assertThat(times).containsExactly(1_000_000_333L, 1_000_000_222L, 1_000_000_111L, 1_000_000_000L);
        assertThat(resolutions).containsExactly(1, 1, 1, 1_000_000);
    }

    @Test
    void readsUnsignedSecondsAndDropsWhatIsInvalidOrUsedUp() {
        openAndListen("zwp_input_timestamps_manager_v1");
        timestamp("keyboard", 0, 1, 1_000_000_000);
        key(Keys.A, PRESSED);
        timestamp("keyboard", -1, -1, 0);
        key(Keys.B, PRESSED);
        timestamp("keyboard", 0, 1, 5);
        key(Keys.Z, RELEASED);
        key(Keys.C, PRESSED);
        timestamp("keyboard", 1, -1, 5);
        key(Keys.D, PRESSED);
        rig.heard();
        assertThat(resolutions).containsExactly(1_000_000, 1_000_000, 1_000_000, 1);
        assertThat(times.getLast()).isEqualTo(0x1_ffff_ffffL * 1_000_000_000 + 5);
    }

    @Test
    void subscribesAgainForEachDevice() {
        openAndListen("zwp_input_timestamps_manager_v1");
        requests("");
        send("wl_seat", "capabilities", 0);
        assertThat(requests("zwp_input_timestamps_v1.destroy")).hasSize(3);
        send("wl_seat", "capabilities", 7);
        assertThat(requests(".*get_.*_timestamps")).hasSize(3);
    }

    @Test
    void extendsMillisecondsAcrossTheWrapAndBorrowsMicroseconds() {
        openAndListen("zwp_relative_pointer_manager_v1");
        send("wl_pointer", "motion", -2, 1.0, 1.0);
        long micros = ((1L << 32) + 3) * 1000 + 250;
        send("zwp_relative_pointer_v1", "relative_motion", (int) (micros >> 32), (int) micros, 1.0, 1.0, 1.0, 1.0);
        send("wl_pointer", "motion", 3, 2.0, 2.0);
        rig.heard();
        assertThat(times.get(2) - times.get(0)).isEqualTo(5_250_000);
        assertThat(times.get(1)).isEqualTo(micros * 1000);
        assertThat(resolutions).containsExactly(1_000_000, 1000, 1000);
        assertThat(input.supportsPreciseTimestamps()).isFalse();
    }
}
