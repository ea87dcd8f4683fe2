package dev.waylark.toolkit.gamepad;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Brings events into the standard mapping. The protocols say that they arrive in it, but for a gamepad whose axes it has
 * described, ChromeOS passes on the kernel's codes and values. Those, and events from the kernel itself, are read by
 * the kernel's conventions for gamepads.
 */
final class GamepadMapping {
    private static final int ABS_X = 0;
    private static final int ABS_Y = 1;
    private static final int ABS_Z = 2;
    private static final int ABS_RX = 3;
    private static final int ABS_RY = 4;
    private static final int ABS_RZ = 5;
    private static final int ABS_GAS = 9;
    private static final int ABS_BRAKE = 10;
    private static final int ABS_HAT0X = 16;
    private static final int ABS_HAT0Y = 17;
    private static final int KEY_BACK = 158;
    private static final int KEY_HOMEPAGE = 172;
    private static final int MICROSOFT = 0x045e;
    private static final int SONY = 0x054c;
    private static final int NINTENDO = 0x057e;
    private static final int NONE = -1;

    /** The travel at which a trigger counts as down. */
    static final double THRESHOLD = 0.125;

    private final @Nullable AxisRange[] ranges = new AxisRange[GamepadState.RAW_AXES];
    private boolean kernelValues;
    private boolean labelledAsXbox;

    void setVendor(int vendorId) {
        labelledAsXbox = vendorId == MICROSOFT;
    }

    /** Sony's and Nintendo's drivers go by a button's place. xpad, for any vendor, and plain HID go by Xbox's letters. */
    void setKernelVendor(int vendorId) {
        labelledAsXbox = vendorId != SONY && vendorId != NINTENDO;
    }

    void add(AxisRange range) {
        if (range.code() >= 0 && range.code() < ranges.length) {
            ranges[range.code()] = range;
            kernelValues = true;
        }
    }

    List<AxisRange> ranges() {
        List<AxisRange> described = new ArrayList<>();
        for (AxisRange range : ranges) {
            if (range != null) {
                described.add(range);
            }
        }
        return List.copyOf(described);
    }

    void axis(GamepadState state, int code, double value) {
        if (code < 0 || code >= ranges.length) {
            return;
        }
        state.rawAxes[code] = value;
        // The kernel's values are whole, so a fraction shows a compositor that has normalised them after all.
        kernelValues &= value == Math.rint(value);
        AxisRange range = ranges[code];
        if (kernelValues && range != null) {
            kernelAxis(state, range, value);
        } else if (!kernelValues && code < GamepadAxes.COUNT) {
            state.axes[code] = Math.clamp(value, -1, 1);
        }
    }

    void button(GamepadState state, int code, boolean pressed, double analog) {
        state.setRawButton(code, pressed);
        int button = code >= 0 && code < GamepadButtons.COUNT ? code : kernelButton(code);
        if (button != NONE && (button == code || triggerAxis(button) == NONE)) {
            // ChromeOS sends 0 as the analogue value of every button.
            state.setButton(button, pressed, pressed && analog <= 0 ? 1 : Math.clamp(analog, 0, 1));
        }
    }

    /** Straight from the kernel, where a low code is a keyboard's key and never one of {@link GamepadButtons}. */
    void kernelKey(GamepadState state, int code, boolean pressed) {
        int button = code == KEY_BACK
                ? GamepadButtons.SELECT
                : code == KEY_HOMEPAGE ? GamepadButtons.HOME : kernelButton(code);
        if (button != NONE && triggerAxis(button) == NONE) {
            state.setButton(button, pressed, pressed ? 1 : 0);
        }
    }

    private void kernelAxis(GamepadState state, AxisRange range, double value) {
        int code = range.code();
        if (code == ABS_X || code == ABS_Y) {
            state.axes[code == ABS_X ? GamepadAxes.LEFT_X : GamepadAxes.LEFT_Y] = range.centred(value);
        } else if (code == (hasRotationStick() ? ABS_RX : ABS_Z)) {
            state.axes[GamepadAxes.RIGHT_X] = range.centred(value);
        } else if (code == (hasRotationStick() ? ABS_RY : ABS_RZ)) {
            state.axes[GamepadAxes.RIGHT_Y] = range.centred(value);
        } else if (code == ABS_HAT0X) {
            hat(state, GamepadButtons.DPAD_LEFT, GamepadButtons.DPAD_RIGHT, range.centred(value));
        } else if (code == ABS_HAT0Y) {
            hat(state, GamepadButtons.DPAD_UP, GamepadButtons.DPAD_DOWN, range.centred(value));
        } else if (code == triggerAxis(GamepadButtons.LEFT_TRIGGER)) {
            state.setButton(GamepadButtons.LEFT_TRIGGER, range.travel(value) > THRESHOLD, range.travel(value));
        } else if (code == triggerAxis(GamepadButtons.RIGHT_TRIGGER)) {
            state.setButton(GamepadButtons.RIGHT_TRIGGER, range.travel(value) > THRESHOLD, range.travel(value));
        }
    }

    /** Where RX and RY are the right stick, Z and RZ are triggers. Otherwise they are that stick. */
    private boolean hasRotationStick() {
        return ranges[ABS_RX] != null && ranges[ABS_RY] != null;
    }

    private int triggerAxis(int button) {
        boolean left = button == GamepadButtons.LEFT_TRIGGER;
        if (!left && button != GamepadButtons.RIGHT_TRIGGER) {
            return NONE;
        }
        int beside = left ? ABS_Z : ABS_RZ;
        int code = hasRotationStick() && ranges[beside] != null ? beside : left ? ABS_BRAKE : ABS_GAS;
        return ranges[code] == null ? NONE : code;
    }

    private static void hat(GamepadState state, int negative, int positive, double value) {
        state.setButton(negative, value < -0.5, value < -0.5 ? 1 : 0);
        state.setButton(positive, value > 0.5, value > 0.5 ? 1 : 0);
    }

    /** BTN_X is also BTN_NORTH, and Xbox pads send it for the X on the left. */
    private int kernelButton(int code) {
        return switch (code) {
            case 0x130 -> GamepadButtons.SOUTH;
            case 0x131 -> GamepadButtons.EAST;
            case 0x133 -> labelledAsXbox ? GamepadButtons.WEST : GamepadButtons.NORTH;
            case 0x134 -> labelledAsXbox ? GamepadButtons.NORTH : GamepadButtons.WEST;
            case 0x136 -> GamepadButtons.LEFT_BUMPER;
            case 0x137 -> GamepadButtons.RIGHT_BUMPER;
            case 0x138 -> GamepadButtons.LEFT_TRIGGER;
            case 0x139 -> GamepadButtons.RIGHT_TRIGGER;
            case 0x13a -> GamepadButtons.SELECT;
            case 0x13b -> GamepadButtons.START;
            case 0x13c -> GamepadButtons.HOME;
            case 0x13d -> GamepadButtons.LEFT_STICK;
            case 0x13e -> GamepadButtons.RIGHT_STICK;
            case 0x220 -> GamepadButtons.DPAD_UP;
            case 0x221 -> GamepadButtons.DPAD_DOWN;
            case 0x222 -> GamepadButtons.DPAD_LEFT;
            case 0x223 -> GamepadButtons.DPAD_RIGHT;
            default -> NONE;
        };
    }
}
