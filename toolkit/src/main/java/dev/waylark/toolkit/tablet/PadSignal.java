package dev.waylark.toolkit.tablet;

import static java.util.Objects.requireNonNull;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.internal.input.InputClock;
import org.jspecify.annotations.Nullable;

/** The one object that carries a pad's events. */
final class PadSignal implements PadButtonEvent, PadSlideEvent, PadDialEvent {
    double position;
    double delta;
    boolean finger;
    boolean stop;
    int value120;
    int detents;

    private final TabletPad pad;
    private final InputClock clock;
    private @Nullable PadControl control;
    private int button;
    private int mode;
    private boolean synthetic;

    PadSignal(TabletPad pad, InputClock clock) {
        this.pad = pad;
        this.clock = clock;
    }

    PadSignal of(int index, @Nullable PadGroup group, boolean madeUp) {
        control = null;
        button = index;
        mode = group == null ? 0 : group.mode();
        synthetic = madeUp;
        return this;
    }

    PadSignal of(PadControl source, boolean madeUp) {
        control = source;
        mode = source.group().mode();
        synthetic = madeUp;
        return this;
    }

    @Override
    public TabletPad pad() {
        return pad;
    }

    @Override
    public @Nullable AppSurface surface() {
        return pad.surface();
    }

    @Override
    public @Nullable WlSurface wlSurface() {
        return pad.wlSurface();
    }

    @Override
    public long timeNanos() {
        return clock.nanos();
    }

    @Override
    public boolean isSynthetic() {
        return synthetic;
    }

    @Override
    public int mode() {
        return mode;
    }

    @Override
    public int button() {
        return button;
    }

    @Override
    public PadControl control() {
        return requireNonNull(control, "This event is a button's");
    }

    @Override
    public double position() {
        return position;
    }

    @Override
    public double delta() {
        return delta;
    }

    @Override
    public boolean isFinger() {
        return finger;
    }

    @Override
    public boolean isStop() {
        return stop;
    }

    @Override
    public int value120() {
        return value120;
    }

    @Override
    public int detents() {
        return detents;
    }

    @Override
    public String toString() {
        String what = control == null
                ? "button " + button
                : control.zwpTabletPadDialV2().isPresent()
                        ? control.name() + " by " + value120 + "/120"
                        : control.name() + (stop ? " stopped at " : " at ") + position;
        return "PadEvent[" + what + ", mode " + mode + (synthetic ? ", synthetic]" : "]");
    }
}
