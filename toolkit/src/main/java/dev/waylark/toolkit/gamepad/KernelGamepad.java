package dev.waylark.toolkit.gamepad;

import dev.waylark.internal.evdev.DeviceInfo;
import dev.waylark.internal.evdev.InputDevice;
import dev.waylark.protocol.gaminginput.v2.ZcrGamingSeatV2.BusType;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads one of the kernel's devices into a {@link Gamepad}. */
final class KernelGamepad {
    private static final int BUS_USB = 3;
    private static final int BUS_BLUETOOTH = 5;

    final String path;
    final Gamepad gamepad;

    private final InputDevice device;
    private final @Nullable SdlLayout layout;

    KernelGamepad(String path, InputDevice device, Gamepad gamepad, @Nullable List<SdlBinding> bindings) {
        this.path = path;
        this.device = device;
        this.gamepad = gamepad;
        DeviceInfo info = device.info();
        layout = bindings == null ? null : new SdlLayout(bindings, info);
        gamepad.name = info.name();
        gamepad.busType = info.bus() == BUS_USB ? BusType.USB : info.bus() == BUS_BLUETOOTH ? BusType.BLUETOOTH : null;
        gamepad.vendorId = info.vendor();
        gamepad.productId = info.product();
        gamepad.productVersion = info.version();
        gamepad.mapping.setKernelVendor(info.vendor());
        info.keys().forEach(gamepad.keys::set);
        info.axes().forEach(axis -> gamepad.mapping.add(new AxisRange(axis)));
    }

    /** The first frame: whatever was held or pushed before the device was opened. */
    void start() {
        device.info().axes().forEach(axis -> axis(axis.code(), axis.value()));
        device.info().held().forEach(code -> key(code, true));
        frame(System.nanoTime());
    }

    /** Takes in one event, and says what it was. */
    InputDevice.Found read() {
        InputDevice.Found found = device.next();
        switch (found) {
            case KEY -> key(device.code(), device.value() != 0);
            case AXIS -> axis(device.code(), device.value());
            case FRAME -> frame(device.nanos());
            default -> {}
        }
        return found;
    }

    private void key(int code, boolean down) {
        GamepadState state = gamepad.frames.next;
        state.setRawButton(code, down);
        if (layout == null) {
            gamepad.mapping.kernelKey(state, code, down);
        }
    }

    private void axis(int code, int value) {
        GamepadState state = gamepad.frames.next;
        if (layout == null) {
            gamepad.mapping.axis(state, code, value);
        } else if (code < GamepadState.RAW_AXES) {
            state.rawAxes[code] = value;
        }
    }

    private void frame(long nanos) {
        if (layout != null) {
            layout.apply(gamepad.frames.next);
        }
        gamepad.frames.frameAt(nanos);
    }
}
