package dev.waylark.toolkit.gamepad;

import dev.waylark.toolkit.internal.input.CodeSet;

/** Where a gamepad's controls are, in the standard mapping and as they were sent. */
final class GamepadState {
    /** As many as Linux has. */
    static final int RAW_AXES = 64;

    final double[] axes = new double[GamepadAxes.COUNT];
    final double[] values = new double[GamepadButtons.COUNT];
    final double[] rawAxes = new double[RAW_AXES];
    final CodeSet rawButtons = new CodeSet();

    /** A bit for each held button. */
    int down;

    /** A bit for each button that went down or up in this frame, even if it went back. */
    int toggled;

    boolean isDown(int button) {
        return (down & (1 << button)) != 0;
    }

    void setButton(int button, boolean pressed, double value) {
        if (pressed != isDown(button)) {
            down ^= 1 << button;
            toggled |= 1 << button;
        }
        values[button] = value;
    }

    void setRawButton(int code, boolean pressed) {
        if (pressed) {
            rawButtons.add(code);
        } else {
            rawButtons.remove(code);
        }
    }

    void copy(GamepadState from) {
        System.arraycopy(from.axes, 0, axes, 0, axes.length);
        System.arraycopy(from.values, 0, values, 0, values.length);
        System.arraycopy(from.rawAxes, 0, rawAxes, 0, RAW_AXES);
        rawButtons.clear();
        rawButtons.addAll(from.rawButtons);
        down = from.down;
    }
}
