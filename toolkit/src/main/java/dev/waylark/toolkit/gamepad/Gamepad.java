package dev.waylark.toolkit.gamepad;

import dev.waylark.WaylandProxy;
import dev.waylark.internal.evdev.InputDevice;
import dev.waylark.protocol.gaminginput.v1.ZcrGamepadV1;
import dev.waylark.protocol.gaminginput.v2.ZcrGamepadV2;
import dev.waylark.protocol.gaminginput.v2.ZcrGamepadVibratorV2;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingSeatV2;
import java.time.Duration;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * One gamepad, in the W3C standard mapping. Its state changes by whole frames, and reading it allocates nothing. Once it
 * is removed everything is at rest, its description stays readable, and vibration does nothing.
 */
public final class Gamepad {
    final GamepadMapping mapping = new GamepadMapping();
    final GamepadFrames frames;

    @Nullable
    Motor motor;

    String name = "";
    ZcrGamingSeatV2.@Nullable BusType busType;
    int vendorId;
    int productId;
    int productVersion;
    BitSet keys = new BitSet();

    /** One of these two is where its events come from. */
    private final @Nullable WaylandProxy proxy;

    private final @Nullable InputDevice device;
    private boolean disconnected;

    Gamepad(Gamepads owner, @Nullable WaylandProxy proxy, @Nullable InputDevice device) {
        this.proxy = proxy;
        this.device = device;
        frames = new GamepadFrames(owner, this);
    }

    /**
     * Reads a stick.
     *
     * @param axis one of {@link GamepadAxes}
     * @return from -1 to 1
     * @throws IllegalArgumentException if it is none of them
     */
    public double axis(int axis) {
        return frames.current.axes[require(axis, GamepadAxes.COUNT, "GamepadAxes")];
    }

    /**
     * Reads a button.
     *
     * @param button one of {@link GamepadButtons}
     * @return whether it is held
     * @throws IllegalArgumentException if it is none of them
     */
    public boolean isDown(int button) {
        return frames.current.isDown(require(button, GamepadButtons.COUNT, "GamepadButtons"));
    }

    /**
     * Reads how far a button, such as a trigger, is pressed.
     *
     * @param button one of {@link GamepadButtons}
     * @return from 0 to 1, and just those two if it is not analogue
     * @throws IllegalArgumentException if it is none of them
     */
    public double buttonValue(int button) {
        return frames.current.values[require(button, GamepadButtons.COUNT, "GamepadButtons")];
    }

    /**
     * Reads an axis as the compositor or the kernel sent it, for controls that the standard mapping lacks.
     *
     * @param code its number, as in {@link AxisRange#code()}
     * @return its value, or 0 if none has come
     */
    public double rawAxis(int code) {
        return code >= 0 && code < GamepadState.RAW_AXES ? frames.current.rawAxes[code] : 0;
    }

    /**
     * Reads a button as the compositor or the kernel sent it, for controls that the standard mapping lacks.
     *
     * @param code its number, as in {@link #keyCodes()}
     * @return whether it is held
     */
    public boolean isRawButtonDown(int code) {
        return frames.current.rawButtons.contains(code);
    }

    /** {@return the product's name, or an empty string if the compositor gives no device information} */
    public String name() {
        return name;
    }

    /** {@return how it is connected, if that is known to be by USB or Bluetooth} */
    public Optional<ZcrGamingSeatV2.BusType> busType() {
        return Optional.ofNullable(busType);
    }

    /** {@return the vendor's number, or 0 if unknown} */
    public int vendorId() {
        return vendorId;
    }

    /** {@return the product's number, or 0 if unknown} */
    public int productId() {
        return productId;
    }

    /** {@return the product's revision, or 0 if unknown} */
    public int productVersion() {
        return productVersion;
    }

    /** {@return the axes that the compositor or the kernel described, by code; unmodifiable} */
    public List<AxisRange> axisRanges() {
        return mapping.ranges();
    }

    /** {@return the Linux codes of its buttons, ascending; empty before version 3 of gaming input v2} */
    public List<Integer> keyCodes() {
        return keys.stream().boxed().toList();
    }

    /** {@return whether it has a motor that this program can use} */
    public boolean supportsVibration() {
        return motor != null;
    }

    /**
     * Vibrates once, in place of any earlier vibration.
     *
     * @param duration for how long, rounded down to milliseconds
     * @param strength from 0 to 1
     * @throws IllegalArgumentException if the duration is negative or the strength out of range
     * @throws UnsupportedOperationException unless it {@link #supportsVibration()}
     */
    public void vibrate(Duration duration, double strength) {
        if (!(strength >= 0 && strength <= 1)) {
            throw new IllegalArgumentException("The strength must be from 0 to 1, but is " + strength);
        }
        vibrate(new long[] {TimeUnit.MILLISECONDS.convert(duration)}, new int[] {(int) Math.round(strength * 255)}, -1);
    }

    /**
     * Plays a pattern, in place of any earlier vibration.
     *
     * @param millis how long each step lasts; from 1 to 450 steps, which is what one message holds
     * @param amplitudes how strong each step is, from 0 for a pause to 255
     * @param repeatFrom the step to go back to after the last, until cancelled; or -1 to play once
     * @throws IllegalArgumentException if the lengths differ, a value is out of range, or what repeats takes no time
     * @throws UnsupportedOperationException unless it {@link #supportsVibration()}
     */
    public void vibrate(long[] millis, int[] amplitudes, int repeatFrom) {
        if (motor == null) {
            throw new UnsupportedOperationException(
                    this + " has no motor that this program can use. Ask supportsVibration() first.");
        }
        motor.play(new Vibration(millis, amplitudes, repeatFrom));
    }

    /** Stops any vibration. */
    public void cancelVibration() {
        if (motor != null) {
            motor.cancel();
        }
    }

    /** {@return whether it was unplugged, or its {@link Gamepads} closed} */
    public boolean isRemoved() {
        return proxy == null ? disconnected : proxy.isClosed();
    }

    /** {@return the protocol object, which the helper owns and listens to; nothing except over v2} */
    public Optional<ZcrGamepadV2> zcrGamepadV2() {
        return proxy instanceof ZcrGamepadV2 v2 ? Optional.of(v2) : Optional.empty();
    }

    /** {@return the protocol object, which the helper owns and listens to; nothing except over v1} */
    public Optional<ZcrGamepadV1> zcrGamepadV1() {
        return proxy instanceof ZcrGamepadV1 v1 ? Optional.of(v1) : Optional.empty();
    }

    /** {@return the motor's protocol object, which the helper owns; nothing if there is none} */
    public Optional<ZcrGamepadVibratorV2> zcrGamepadVibratorV2() {
        return motor instanceof CompositorMotor remote ? Optional.of(remote.proxy) : Optional.empty();
    }

    @Override
    public String toString() {
        String ids = "\"%s\" %04x:%04x".formatted(name, vendorId, productId);
        String kind = busType != null ? ids + " on " + busType : device != null ? ids : "standard";
        return "Gamepad[" + kind + (isRemoved() ? ", removed]" : "]");
    }

    void disconnect() {
        disconnected = true;
        if (motor != null) {
            motor.close();
        }
        if (proxy != null) {
            proxy.close();
        }
        if (device != null) {
            device.close();
        }
        frames.rest();
    }

    private static int require(int index, int count, String constants) {
        if (index < 0 || index >= count) {
            throw new IllegalArgumentException(index + " is not one of " + constants);
        }
        return index;
    }
}
