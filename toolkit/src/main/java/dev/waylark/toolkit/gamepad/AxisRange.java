package dev.waylark.toolkit.gamepad;

import dev.waylark.internal.evdev.DeviceInfo;

/** What the kernel says of one of a gamepad's axes, in the units of {@link Gamepad#rawAxis}. Immutable. */
public final class AxisRange {
    private final int code;
    private final int min;
    private final int max;
    private final int flat;
    private final int fuzz;
    private final int resolution;

    AxisRange(int code, int min, int max, int flat, int fuzz, int resolution) {
        this.code = code;
        this.min = min;
        this.max = max;
        this.flat = flat;
        this.fuzz = fuzz;
        this.resolution = resolution;
    }

    AxisRange(DeviceInfo.Axis axis) {
        this(axis.code(), axis.min(), axis.max(), axis.flat(), axis.fuzz(), axis.resolution());
    }

    /** {@return the axis's number, which from the kernel and on ChromeOS is a Linux {@code ABS_} code} */
    public int code() {
        return code;
    }

    /** {@return the least value} */
    public int min() {
        return min;
    }

    /** {@return the greatest value} */
    public int max() {
        return max;
    }

    /** {@return how far the dead zone reaches from the centre} */
    public int flat() {
        return flat;
    }

    /** {@return the size of the noise that the kernel filters out} */
    public int fuzz() {
        return fuzz;
    }

    /** {@return units to a millimetre or to a radian, or 0 if unknown} */
    public int resolution() {
        return resolution;
    }

    @Override
    public String toString() {
        return "AxisRange[" + code + ": " + min + " to " + max + ", flat " + flat + ", fuzz " + fuzz + "]";
    }

    /** From -1 to 1, rising from 0 at the edge of the dead zone. */
    double centred(double raw) {
        double offset = raw - ((double) min + max) / 2;
        // A range such as 0 to 255 has no middle value, and the two beside the middle must both rest at 0.
        double dead = Math.max(flat, ((min + max) & 1) / 2.0);
        double reach = ((double) max - min) / 2 - dead;
        double beyond = Math.abs(offset) - dead;
        return reach <= 0 || beyond <= 0 ? 0 : Math.copySign(Math.min(1, beyond / reach), offset);
    }

    /** From 0 to 1. */
    double travel(double raw) {
        return max <= min ? 0 : Math.clamp((raw - min) / ((double) max - min), 0, 1);
    }
}
