package dev.waylark.toolkit.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.ScriptedInput;
import dev.waylark.toolkit.ScrollEvent;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.TouchEvent;
import dev.waylark.toolkit.Window;
import org.junit.jupiter.api.Test;

class InputAllocationTest {
    /** The first compiler has no escape analysis to hide anything, so this also holds before the JIT has warmed up. */
    @Test
    void allocatesNothingForInput() {
        Outcome outcome =
                ForkedJvm.of(Player.class, "-XX:TieredStopAtLevel=1").run().requireSuccess();
        assertThat(outcome.out()).isEqualTo("0 bytes\n");
    }

    static final class Player extends ScriptedInput implements InputListener {
        private static final int ROUNDS = 100;
        private static final int FRAMES_EACH_ROUND = 2;

        private int frames;
        private int repeats;
        private int composed;
        private double sum;

        public static void main(String[] arguments) {
            Player player = new Player();
            ScriptedDesktop desktop = player.desktop.get();
            try (desktop;
                    Display display = player.connect(desktop);
                    Toolkit toolkit = Toolkit.on(display)) {
                player.play(toolkit, desktop);
            }
        }

        private Display connect(ScriptedDesktop scripted) {
            server = scripted.compositor();
            server.advertise("zwp_relative_pointer_manager_v1");
            server.advertise("zwp_pointer_gestures_v1");
            server.advertise("zwp_input_timestamps_manager_v1");
            server.advertise("zwp_pointer_constraints_v1");
            scripted.keyboardLayout("de");
            scripted.addSeat();
            return Display.connect(scripted.socket());
        }

        private void play(Toolkit toolkit, ScriptedDesktop scripted) {
            Window window = Window.builder(toolkit).decorated(false).open();
            input = toolkit.input();
            input.addListener(this);
            toolkit.roundtrip();
            surface = scripted.awaitWindow().surface();
            send("wl_keyboard", "repeat_info", 1000, 0);
            enterKeyboard();
            enterPointer();
            Runnable round = () -> {
                int wantedFrames = frames + FRAMES_EACH_ROUND;
                int wantedRepeats = repeats + 1;
                while (frames < wantedFrames || repeats < wantedRepeats) {
                    toolkit.dispatch();
                    input.setCursor(window, Cursor.CROSSHAIR);
                    input.lockPointer(window);
                    sum += input.deltaX() + input.scrollY() + input.pointerX() + input.modifiers();
                    sum += input.typedText().length()
                            + (input.wasKeyPressed(Keys.E) || input.isKeyDown(Keys.A) ? 1 : 0);
                }
            };
            // The first rounds link and compile. Anything allocated for an event would show in every batch.
            long bytes = -1;
            int batches = 0;
            for (; batches < 20 && bytes != 0; batches++) {
                bytes = 0;
                for (int i = 0; i < ROUNDS; i++) {
                    server.batch(this::sendEverything);
                    bytes += Meters.allocatedBytes(round);
                }
            }
            assertThat(composed).isEqualTo(batches * ROUNDS);
            assertThat(sum).isPositive();
            System.out.println(bytes + " bytes");
        }

        private void sendEverything() {
            server.objects("zwp_input_timestamps_v1").forEach(each -> each.send("timestamp", 0, 1, 5));
            key(Keys.A, RELEASED);
            key(Keys.EQUAL, PRESSED);
            key(Keys.EQUAL, RELEASED);
            send("wl_keyboard", "modifiers", 1, 1, 0, 0, 0);
            key(Keys.E, PRESSED);
            key(Keys.E, RELEASED);
            send("wl_keyboard", "modifiers", 1, 0, 0, 0, 0);
            key(Keys.A, PRESSED);
            send("zwp_relative_pointer_v1", "relative_motion", 0, 1_000_000, 1.0, 1.0, 1.0, 1.0);
            send("wl_pointer", "motion", 1000, 5.0, 5.0);
            button(Buttons.LEFT, PRESSED);
            button(Buttons.LEFT, RELEASED);
            send("wl_pointer", "axis_source", 0);
            send("wl_pointer", "axis_value120", 0, 120);
            send("wl_pointer", "axis", 1000, 0, 15.0);
            send("wl_pointer", "frame");
            send("zwp_pointer_gesture_pinch_v1", "begin", 1, 1000, surface, 2);
            send("zwp_pointer_gesture_pinch_v1", "update", 1000, 1.0, 2.0, 1.5, 10.0);
            send("zwp_pointer_gesture_pinch_v1", "end", 2, 1000, 0);
            send("wl_touch", "down", 1, 1000, surface, 0, 1.0, 2.0);
            send("wl_touch", "motion", 1000, 0, 2.0, 2.0);
            send("wl_touch", "frame");
            send("wl_touch", "up", 1, 1000, 0);
        }

        @Override
        public void textTyped(KeyEvent event) {
            repeats += event.isRepeat() ? 1 : 0;
            composed += event.text().equals("É") ? 1 : 0;
            sum += event.keysym() + event.modifiers() + event.timeResolutionNanos();
        }

        @Override
        public void scrolled(ScrollEvent event) {
            frames++;
        }

        @Override
        public void touchUp(TouchEvent event) {
            frames++;
        }
    }
}
