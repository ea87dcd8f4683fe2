package dev.waylark.toolkit.gamepad;

import dev.waylark.protocol.gaminginput.v1.ZcrGamepadV1;
import dev.waylark.protocol.gaminginput.v1.ZcrGamingSeatV1;
import dev.waylark.protocol.gaminginput.v2.ZcrGamepadV2;
import dev.waylark.protocol.gaminginput.v2.ZcrGamepadVibratorV2;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingSeatV2;
import java.nio.ByteBuffer;
import java.util.BitSet;

/** Reads one gamepad's events, in either version of the protocol. */
final class GamepadReader implements ZcrGamepadV1.Listener, ZcrGamepadV2.Listener {
    private final Gamepads owner;
    private final Gamepad gamepad;

    private GamepadReader(Gamepads owner, Gamepad gamepad) {
        this.owner = owner;
        this.gamepad = gamepad;
    }

    @Override
    public void axisAdded(int index, int min, int max, int flat, int fuzz, int resolution) {
        gamepad.mapping.add(new AxisRange(index, min, max, flat, fuzz, resolution));
    }

    @Override
    public void vibratorAdded(ZcrGamepadVibratorV2 vibrator) {
        if (gamepad.motor != null) {
            gamepad.motor.close();
        }
        gamepad.motor = new CompositorMotor(vibrator);
    }

    @Override
    public void supportedKeyBits(ByteBuffer words) {
        gamepad.keys = BitSet.valueOf(words.asLongBuffer());
    }

    @Override
    public void activated() {
        owner.announce(gamepad);
    }

    @Override
    public void axis(int time, int axis, double value) {
        gamepad.mapping.axis(gamepad.frames.next, axis, value);
    }

    @Override
    public void button(int time, int button, ZcrGamepadV1.ButtonState state, double analog) {
        gamepad.mapping.button(gamepad.frames.next, button, state.equals(ZcrGamepadV1.ButtonState.PRESSED), analog);
    }

    @Override
    public void button(int time, int button, ZcrGamepadV2.ButtonState state, double analog) {
        gamepad.mapping.button(gamepad.frames.next, button, state.equals(ZcrGamepadV2.ButtonState.PRESSED), analog);
    }

    @Override
    public void frame(int time) {
        // No listener may get a frame from a gamepad that it has not heard of.
        owner.introduce(gamepad);
        gamepad.frames.frame(time);
    }

    @Override
    public void removed() {
        owner.unplug(gamepad);
    }

    /** Hears of new gamepads. One that comes with device information is announced when it is activated. */
    record Arrivals(Gamepads owner) implements ZcrGamingSeatV1.Listener, ZcrGamingSeatV2.Listener {
        @Override
        public void gamepadAdded(ZcrGamepadV1 proxy) {
            Gamepad gamepad = owner.add(proxy);
            proxy.setListener(new GamepadReader(owner, gamepad));
            owner.announce(gamepad);
        }

        @Override
        public void gamepadAdded(ZcrGamepadV2 proxy) {
            owner.announce(follow(proxy));
        }

        @Override
        public void gamepadAddedWithDeviceInfo(
                ZcrGamepadV2 proxy,
                String name,
                ZcrGamingSeatV2.BusType bus,
                int vendorId,
                int productId,
                int version) {
            Gamepad gamepad = follow(proxy);
            gamepad.name = name;
            gamepad.busType = bus;
            gamepad.vendorId = vendorId;
            gamepad.productId = productId;
            gamepad.productVersion = version;
            gamepad.mapping.setVendor(vendorId);
        }

        private Gamepad follow(ZcrGamepadV2 proxy) {
            Gamepad gamepad = owner.add(proxy);
            proxy.setListener(new GamepadReader(owner, gamepad));
            return gamepad;
        }
    }
}
