package dev.waylark.toolkit.gamepad;

import dev.waylark.internal.evdev.DeviceInfo;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An SDL mapping laid on one device. SDL names controls by counting them, so this counts them as it does on Linux. */
final class SdlLayout {
    private static final int BTN_JOYSTICK = 0x120;
    private static final int ABS_HAT0X = 0x10;
    private static final int HATS = 4;

    private final SdlBinding[] bindings;
    private final int[] buttons;
    private final AxisRange[] axes;

    /** The code of each hat's first axis. */
    private final int[] hats;

    private final @Nullable AxisRange[] byCode = new AxisRange[GamepadState.RAW_AXES];
    private final double[] travels = new double[GamepadButtons.COUNT];

    SdlLayout(List<SdlBinding> all, DeviceInfo device) {
        List<AxisRange> ranges = device.axes().stream().map(AxisRange::new).toList();
        ranges.forEach(range -> byCode[range.code()] = range);
        buttons = device.keys().stream()
                .sorted(Comparator.comparing(code -> code < BTN_JOYSTICK))
                .mapToInt(code -> code)
                .toArray();
        hats = IntStream.range(0, HATS)
                .map(hat -> ABS_HAT0X + 2 * hat)
                .filter(this::isHat)
                .toArray();
        axes = ranges.stream()
                .filter(range -> Arrays.binarySearch(hats, range.code() & ~1) < 0)
                .toArray(AxisRange[]::new);
        bindings = all.stream().filter(this::exists).toArray(SdlBinding[]::new);
    }

    /** Works the whole standard state out from the raw one, since several bindings may share a target. */
    void apply(GamepadState state) {
        Arrays.fill(state.axes, 0);
        Arrays.fill(travels, 0);
        for (SdlBinding binding : bindings) {
            int target = binding.target();
            if (binding.toStick()) {
                state.axes[target] = Math.clamp(state.axes[target] + deflection(binding, state), -1, 1);
            } else {
                travels[target] = Math.max(travels[target], travel(binding, state));
            }
        }
        for (int button = 0; button < travels.length; button++) {
            boolean analogue = button == GamepadButtons.LEFT_TRIGGER || button == GamepadButtons.RIGHT_TRIGGER;
            boolean down = travels[button] > (analogue ? GamepadMapping.THRESHOLD : 0.5);
            state.setButton(button, down, analogue ? travels[button] : down ? 1 : 0);
        }
    }

    /** From -1 to 1. */
    private double deflection(SdlBinding binding, GamepadState state) {
        if (binding.targetHalf() != 0) {
            return binding.targetHalf() * travel(binding, state);
        } else if (binding.kind() != 'a') {
            return travel(binding, state);
        } else if (binding.half() != 0) {
            return 2 * travel(binding, state) - 1;
        }
        AxisRange axis = axes[binding.index()];
        return (binding.inverted() ? -1 : 1) * axis.centred(state.rawAxes[axis.code()]);
    }

    /** From 0 to 1. */
    private double travel(SdlBinding binding, GamepadState state) {
        if (binding.kind() == 'b') {
            return state.rawButtons.contains(buttons[binding.index()]) ? 1 : 0;
        } else if (binding.kind() == 'h') {
            int x = lean(hats[binding.index()], state);
            int y = lean(hats[binding.index()] + 1, state);
            int directions = (y < 0 ? 1 : 0) | (x > 0 ? 2 : 0) | (y > 0 ? 4 : 0) | (x < 0 ? 8 : 0);
            return (directions & binding.directions()) != 0 ? 1 : 0;
        }
        AxisRange axis = axes[binding.index()];
        double raw = state.rawAxes[axis.code()];
        double travel = binding.half() == 0 ? axis.travel(raw) : binding.half() * axis.centred(raw);
        return travel < 0 ? 0 : binding.inverted() ? 1 - travel : travel;
    }

    private int lean(int code, GamepadState state) {
        AxisRange axis = byCode[code];
        double value = axis == null ? 0 : axis.centred(state.rawAxes[code]);
        return value < -0.5 ? -1 : value > 0.5 ? 1 : 0;
    }

    private boolean exists(SdlBinding binding) {
        return binding.index()
                < (binding.kind() == 'a' ? axes.length : binding.kind() == 'b' ? buttons.length : hats.length);
    }

    /** Some devices have analogue controls under the codes of a hat, and those count as axes. */
    private boolean isHat(int code) {
        List<AxisRange> pair = Stream.of(byCode[code], byCode[code + 1])
                .filter(Objects::nonNull)
                .toList();
        return !pair.isEmpty()
                && (pair.stream().allMatch(axis -> axis.min() == -1 && axis.max() == 1)
                        || pair.stream().allMatch(axis -> (axis.fuzz() | axis.flat() | axis.resolution()) == 0));
    }
}
