package dev.waylark.rigs;

import java.util.ArrayList;
import java.util.List;

/**
 * A gamepad as Linux 6.1 presents it. The numbers are those of its drivers: xpad, hid-playstation and hid-nintendo.
 *
 * @param axes each as the code, the value at rest, the least, the greatest, the fuzz and the flat
 */
public record PadModel(
        String name, int bus, int vendor, int product, int version, List<Integer> keys, List<int[]> axes) {
    public static final int ABS_X = 0;
    public static final int ABS_Y = 1;
    public static final int ABS_Z = 2;
    public static final int ABS_RX = 3;
    public static final int ABS_RY = 4;
    public static final int ABS_RZ = 5;
    public static final int ABS_HAT0X = 0x10;
    public static final int ABS_HAT0Y = 0x11;
    public static final int BTN_SOUTH = 0x130;
    public static final int BTN_EAST = 0x131;

    /** Also {@code BTN_X}, which on an Xbox pad is in the west. */
    public static final int BTN_NORTH = 0x133;

    /** Also {@code BTN_Y}, which on an Xbox pad is in the north. */
    public static final int BTN_WEST = 0x134;

    public static final int BTN_Z = 0x135;
    public static final int BTN_TL = 0x136;
    public static final int BTN_TR = 0x137;
    public static final int BTN_TL2 = 0x138;
    public static final int BTN_TR2 = 0x139;
    public static final int BTN_SELECT = 0x13a;
    public static final int BTN_START = 0x13b;
    public static final int BTN_MODE = 0x13c;
    public static final int BTN_THUMBL = 0x13d;
    public static final int BTN_THUMBR = 0x13e;

    public static final PadModel XBOX = new PadModel(
            "Microsoft X-Box 360 pad", 3, 0x045e, 0x028e, 0x0114, buttons(), axes(0, -32768, 32767, 16, 128, true));

    /** Its triggers are both axes and buttons. */
    public static final PadModel PLAYSTATION = new PadModel(
            "Sony Interactive Entertainment DualSense Wireless Controller",
            3,
            0x054c,
            0x0ce6,
            0x8111,
            buttons(BTN_TL2, BTN_TR2),
            axes(128, 0, 255, 0, 0, true));

    /** Its triggers are buttons alone, and {@code BTN_Z} is its capture button. */
    public static final PadModel SWITCH = new PadModel(
            "Nintendo Switch Pro Controller",
            5,
            0x057e,
            0x2009,
            0x8001,
            buttons(BTN_Z, BTN_TL2, BTN_TR2),
            axes(0, -32767, 32767, 250, 500, false));

    /** {@return the same controls under another maker's numbers} */
    public PadModel madeBy(int otherVendor, int otherProduct) {
        return new PadModel(name, bus, otherVendor, otherProduct, version, keys, axes);
    }

    /** {@return the same device with other buttons} */
    public PadModel withKeys(Integer... others) {
        return new PadModel(name, bus, vendor, product, version, List.of(others), axes);
    }

    private static List<Integer> buttons(Integer... more) {
        List<Integer> keys = new ArrayList<>(List.of(BTN_SOUTH, BTN_EAST, BTN_NORTH, BTN_WEST, BTN_TL, BTN_TR));
        keys.addAll(List.of(BTN_SELECT, BTN_START, BTN_MODE, BTN_THUMBL, BTN_THUMBR));
        keys.addAll(List.of(more));
        return keys.stream().sorted().toList();
    }

    private static List<int[]> axes(int rest, int min, int max, int fuzz, int flat, boolean triggers) {
        List<int[]> axes = new ArrayList<>();
        for (int code = ABS_X; code <= ABS_RZ; code++) {
            if (code != ABS_Z && code != ABS_RZ) {
                axes.add(new int[] {code, rest, min, max, fuzz, flat});
            } else if (triggers) {
                axes.add(new int[] {code, 0, 0, 255, 0, 0});
            }
        }
        axes.add(new int[] {ABS_HAT0X, 0, -1, 1, 0, 0});
        axes.add(new int[] {ABS_HAT0Y, 0, -1, 1, 0, 0});
        return List.copyOf(axes);
    }
}
