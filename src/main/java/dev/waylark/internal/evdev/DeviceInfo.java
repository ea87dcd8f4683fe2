package dev.waylark.internal.evdev;

import java.util.List;

/**
 * What a device said of itself when it was opened. Codes and the bus are Linux's numbers, and the lists ascend by code.
 *
 * @param held those of the keys that were down
 * @param rumbles whether it has a motor that this process may drive
 */
public record DeviceInfo(
        String name,
        int bus,
        int vendor,
        int product,
        int version,
        List<Integer> keys,
        List<Integer> held,
        List<Axis> axes,
        boolean rumbles) {
    /** An axis, and where it stood. */
    public record Axis(int code, int value, int min, int max, int flat, int fuzz, int resolution) {}
}
