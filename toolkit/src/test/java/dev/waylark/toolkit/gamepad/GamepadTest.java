package dev.waylark.toolkit.gamepad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.SeatRig;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GamepadTest {
    private final SeatRig rig = new SeatRig();
    private Gamepads gamepads;
    private Resource gamingSeat;

    private final GamepadListener recorder = new GamepadListener() {
        @Override
        public void gamepadAdded(Gamepad pad) {
            rig.heard.add("+" + pad);
        }

        @Override
        public void gamepadRemoved(Gamepad pad) {
            rig.heard.add("removed");
        }

        @Override
        public void axisMoved(GamepadEvent event) {
            rig.heard.add(event.toString().substring(12));
        }

        @Override
        public void buttonPressed(GamepadEvent event) {
            rig.heard.add("+" + event.toString().substring(12));
        }

        @Override
        public void buttonReleased(GamepadEvent event) {
            rig.heard.add("-" + event.toString().substring(12));
        }
    };

    @AfterEach
    void close() {
        rig.close();
    }

    private void open(int generation, int version) {
        rig.offer("zcr_gaming_input_v" + generation, version);
        gamepads = Gamepads.open(rig.seat);
        gamepads.addListener(recorder);
        gamingSeat = rig.newest("zcr_gaming_seat_v" + generation);
    }

    /** Describes a pad as ChromeOS does: sticks on X, Y, RX and RY, triggers on Z and RZ, and a hat. */
    private Resource describe(int vendor) {
        Resource pad = gamingSeat.create("gamepad_added_with_device_info", "Pad", 1, vendor, 0x28e, 0x110);
        for (int stick : new int[] {0, 1, 3, 4}) {
            pad.send("axis_added", stick, -32768, 32767, 128, 16, 0);
        }
        pad.send("axis_added", 2, 0, 255, 0, 0, 0);
        pad.send("axis_added", 5, 0, 255, 0, 0, 0);
        pad.send("axis_added", 16, -1, 1, 0, 0, 0);
        pad.send("axis_added", 17, -1, 1, 0, 0, 0);
        return pad;
    }

    private Gamepad activate(Resource pad) {
        pad.send("activated");
        rig.heard();
        return gamepads.gamepads().getLast();
    }

    @Test
    void aToolkitsGamepadsAreTheCompositorsIfItOffersAny() {
        rig.offer("zcr_gaming_input_v2", 1);
        Gamepads.open(rig.toolkit).addListener(recorder);

        rig.newest("zcr_gaming_seat_v2").create("gamepad_added");

        assertThat(rig.heard()).containsExactly("+Gamepad[standard]");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void stateChangesByWholeFramesUntilRemoval(int generation) {
        open(generation, 1);
        Resource device = gamingSeat.create("gamepad_added");
        device.send("axis", 1000, 2, -0.5);
        device.send("button", 1000, 7, 1, 0.75);
        assertThat(rig.heard()).containsExactly("+Gamepad[standard]");
        Gamepad pad = gamepads.gamepads().getFirst();
        assertThat(pad.axis(GamepadAxes.RIGHT_X)).isZero();
        assertThat(pad.isDown(GamepadButtons.RIGHT_TRIGGER)).isFalse();

        device.send("button", 1000, 0, 1, 1.0);
        device.send("button", 1000, 0, 0, 0.0);
        device.send("axis", 1000, -1, 1.0);
        device.send("button", 1000, 40, 1, 1.0);
        device.send("frame", 1000);
        assertThat(rig.heard())
                .containsExactly("[RIGHT_X -0.50]", "+[SOUTH 0.00]", "+[RIGHT_TRIGGER 0.75]", "-[SOUTH 0.00]");
        assertThat(pad.buttonValue(GamepadButtons.RIGHT_TRIGGER)).isEqualTo(0.75);
        assertThat(pad.isRawButtonDown(40)).isTrue();

        device.send("button", 1001, 1, 1, 1.0);
        device.send("removed");
        assertThat(rig.heard())
                .containsExactly("[RIGHT_X 0.00, synthetic]", "-[RIGHT_TRIGGER 0.00, synthetic]", "removed");
        assertThat(device.isDestroyed()).isTrue();
        assertThat(gamepads.gamepads()).isEmpty();
        assertThat(pad.isRawButtonDown(40)).isFalse();
        assertThatIllegalArgumentException().isThrownBy(() -> pad.axis(4));

        gamingSeat.create("gamepad_added");
        assertThat(rig.heard()).containsExactly("+Gamepad[standard]");
    }

    @Test
    void aDescribedGamepadIsAnnouncedWhenActivated() {
        rig.offer("zcr_gaming_input_v1", 1);
        open(2, 3);
        describe(1).send("removed");
        Resource device = describe(0x45e);
        ByteBuffer keys = ByteBuffer.allocate(96).order(ByteOrder.nativeOrder()).putLong(32, 3L << 48);
        device.send("supported_key_bits", (Object) keys.array());
        assertThat(rig.heard()).isEmpty();
        device.send("activated");
        assertThat(rig.heard()).containsExactly("+Gamepad[\"Pad\" 045e:028e on BLUETOOTH]");
        Gamepad pad = gamepads.gamepads().getFirst();
        assertThat(pad.productVersion()).isEqualTo(0x110);
        assertThat(pad.keyCodes()).containsExactly(0x130, 0x131);
        assertThat(pad.axisRanges()).hasSize(8).first().hasToString("AxisRange[0: -32768 to 32767, flat 128, fuzz 16]");
        assertThat(pad.supportsVibration()).isFalse();
        assertThatThrownBy(() -> pad.vibrate(Duration.ofSeconds(1), 1))
                .isInstanceOf(UnsupportedOperationException.class);
    }

    @Test
    void theKernelsCodesAreBroughtIntoTheStandardMapping() {
        open(2, 3);
        Resource device = describe(0x45e);
        Gamepad pad = activate(device);
        device.send("axis", 1000, 0, 100.0);
        device.send("axis", 1000, 1, -32768.0);
        device.send("axis", 1000, 3, 32767.0);
        device.send("axis", 1000, 2, 51.0);
        device.send("axis", 1000, 16, -1.0);
        device.send("button", 1000, 0x133, 1, 0.0);
        device.send("button", 1000, 0x138, 1, 0.0);
        device.send("frame", 1000);
        assertThat(rig.heard())
                .containsExactly(
                        "[LEFT_Y -1.00]",
                        "[RIGHT_X 1.00]",
                        "+[WEST 1.00]",
                        "+[LEFT_TRIGGER 0.20]",
                        "+[DPAD_LEFT 1.00]");
        assertThat(pad.rawAxis(0)).isEqualTo(100);

        Resource plain = gamingSeat.create("gamepad_added_with_device_info", "Plain", 0, 1, 2, 3);
        for (int axis : new int[] {0, 1, 2, 5}) {
            plain.send("axis_added", axis, 0, 255, 0, 0, 0);
        }
        activate(plain);
        plain.send("axis", 1000, 0, 128.0);
        plain.send("axis", 1000, 5, 255.0);
        plain.send("button", 1000, 0x133, 1, 0.0);
        plain.send("button", 1000, 0x139, 1, 0.0);
        plain.send("frame", 1000);
        assertThat(rig.heard()).containsExactly("[RIGHT_Y 1.00]", "+[NORTH 1.00]", "+[RIGHT_TRIGGER 1.00]");
    }

    @Test
    void aDescribedGamepadMayAlsoSendStandardValues() {
        open(2, 3);
        Resource device = describe(1);
        activate(device);
        device.send("axis", 1000, 2, 0.5);
        device.send("axis", 1000, 0, -1.0);
        device.send("button", 1000, 6, 1, 0.5);
        device.send("frame", 1000);
        assertThat(rig.heard()).containsExactly("[LEFT_X -1.00]", "[RIGHT_X 0.50]", "+[LEFT_TRIGGER 0.50]");
    }

    @Test
    void patternsHave64BitTimingsAnd8BitAmplitudes() {
        open(2, 3);
        Resource device = describe(1);
        Resource motor = device.create("vibrator_added");
        Gamepad pad = activate(device);
        pad.vibrate(new long[] {100, 1L << 33}, new int[] {255, 7}, 1);
        rig.sync();
        Request request = rig.server.await("zcr_gamepad_vibrator_v2.vibrate");
        long[] timings = new long[2];
        assertThat(request.getArray("timings")).hasSize(16);
        ByteBuffer.wrap(request.getArray("timings"))
                .order(ByteOrder.nativeOrder())
                .asLongBuffer()
                .get(timings);
        assertThat(timings).containsExactly(100, 1L << 33);
        assertThat(request.getArray("amplitudes")).containsExactly(255, 7);
        assertThat(request.getInt("repeat")).isEqualTo(1);
        pad.vibrate(new long[450], new int[450], -1);
        assertThat(rig.sent("zcr")).last().asString().startsWith("vibrate");

        assertThat(List.<Runnable>of(
                        () -> pad.vibrate(new long[0], new int[0], -1),
                        () -> pad.vibrate(new long[451], new int[451], -1),
                        () -> pad.vibrate(new long[2], new int[1], -1),
                        () -> pad.vibrate(new long[] {-1}, new int[1], -1),
                        () -> pad.vibrate(new long[] {1}, new int[] {256}, -1),
                        () -> pad.vibrate(new long[] {1}, new int[1], 1),
                        () -> pad.vibrate(new long[] {1, 0}, new int[2], 1),
                        () -> pad.vibrate(Duration.ofSeconds(1), Double.NaN)))
                .allSatisfy(misuse -> assertThatIllegalArgumentException().isThrownBy(misuse::run));
        pad.cancelVibration();
        pad.vibrate(Duration.ofMillis(9), 0.2);
        gamepads.close();
        pad.vibrate(Duration.ofMillis(9), 1);
        assertThat(rig.sent("zcr_gamepad_vibrator"))
                .containsExactly(
                        "cancel_vibration()",
                        "vibrate([9, 0, 0, 0, 0, 0, 0, 0], [51], -1)",
                        "cancel_vibration()",
                        "destroy()");
        assertThat(List.of(motor, device, gamingSeat)).allMatch(Resource::isDestroyed);
        assertThat(rig.heard()).isEmpty();
    }

    @Test
    void aSeatThatGoesTakesItsGamepads() {
        open(1, 1);
        Resource device = gamingSeat.create("gamepad_added");
        device.send("button", 1000, 9, 1, 1.0);
        device.send("frame", 1000);
        rig.heard();
        rig.seatGlobal.remove();
        assertThat(rig.heard()).containsExactly("-[START 0.00, synthetic]", "removed");
        assertThat(gamepads).hasToString("Gamepads[closed]");
    }

    @Test
    void framesAllocateNothing() {
        open(2, 3);
        Resource device = describe(1);
        activate(device);
        gamepads.removeListener(recorder);
        double[] total = {0};
        gamepads.addListener(new GamepadListener() {
            @Override
            public void gamepadFrame(Gamepad pad) {
                total[0] += gamepads.gamepads().getFirst().buttonValue(GamepadButtons.SOUTH) + pad.axis(0);
            }
        });
        assertThat(rig.steadyAllocation(() -> {
                    for (int i = 0; i < 40; i++) {
                        device.send("axis", i, 0, 500.0 * i);
                        device.send("axis", i, 2, 6.0 * i);
                        device.send("button", i, 0x130, i % 2, 0.0);
                        device.send("frame", i);
                    }
                }))
                .isZero();
        assertThat(total[0]).isGreaterThan(20);
    }

    @Test
    void aCompositorWithoutTheProtocolIsAnOrdinaryState() {
        assertThat(Gamepads.tryOpen(rig.seat)).isEmpty();
        assertThatThrownBy(() -> Gamepads.open(rig.seat))
                .isInstanceOf(MissingGlobalException.class)
                .hasMessageContaining("zcr_gaming_input_v2");
    }

    @Test
    void aListenerThatThrowsAtAnAnnouncementCostsNoFrame() {
        open(2, 1);
        gamepads.addListener(new GamepadListener() {
            @Override
            public void gamepadAdded(Gamepad pad) {
                throw new ArithmeticException();
            }
        });
        Resource device = describe(1);
        device.send("button", 1000, 0x130, 1, 0.0);
        device.send("frame", 1000);
        assertThatThrownBy(rig::sync).isInstanceOf(ArithmeticException.class);
        assertThat(rig.heard()).endsWith("+[SOUTH 1.00]");
    }
}
