package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.tablet.v2.ZwpTabletPadDialV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadRingV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadStripV2;

/** Gathers the events of a ring, a strip or a dial into frames. */
final class ControlFrames
        implements ZwpTabletPadRingV2.Listener, ZwpTabletPadStripV2.Listener, ZwpTabletPadDialV2.Listener {
    private static final int DETENT = 120;

    private final PadControl control;
    private final TabletPad pad;

    // The frame under way.
    private double next = Double.NaN;
    private boolean finger;
    private boolean stop;
    private int turn;

    // The interaction so far.
    private double position;
    private boolean sliding;
    private boolean stopOwed;
    private int partOfDetent;

    ControlFrames(PadControl control, TabletPad pad) {
        this.control = control;
        this.pad = pad;
    }

    /** Drops half a frame, and lifts a finger whose stop will never arrive. */
    void interrupt() {
        beginFrame();
        partOfDetent = 0;
        if (stopOwed) {
            finger = true;
            stop = true;
            slide(true);
        }
        sliding = false;
    }

    @Override
    public void source(ZwpTabletPadRingV2.Source source) {
        finger = source.value() == ZwpTabletPadRingV2.Source.FINGER_VALUE;
    }

    @Override
    public void source(ZwpTabletPadStripV2.Source source) {
        finger = source.value() == ZwpTabletPadStripV2.Source.FINGER_VALUE;
    }

    @Override
    public void angle(double degrees) {
        moveTo(degrees);
    }

    @Override
    public void position(int value) {
        moveTo(ToolSampler.fraction(value));
    }

    @Override
    public void stop() {
        stop = true;
    }

    @Override
    public void delta(int value120) {
        turn += value120;
    }

    @Override
    public void frame(int time) {
        pad.owner.clock.setMillis(time);
        if (turn != 0) {
            turnDial();
        } else if (stop || !Double.isNaN(next)) {
            slide(false);
        } else {
            beginFrame();
        }
        pad.owner.listeners.rethrow();
    }

    private void moveTo(double value) {
        // What follows a stop is another interaction, even within the frame.
        if (stop) {
            slide(false);
        }
        next = value;
    }

    private void turnDial() {
        int total = turn + (Integer.signum(turn) == Integer.signum(partOfDetent) ? partOfDetent : 0);
        PadSignal event = pad.signal.of(control, false);
        event.value120 = turn;
        event.detents = total / DETENT;
        partOfDetent = total % DETENT;
        beginFrame();
        pad.owner.listeners.deliver(TabletListener::dialTurned, event);
    }

    private void slide(boolean synthetic) {
        boolean ring = control.proxy instanceof ZwpTabletPadRingV2;
        double now = Double.isNaN(next) ? position : next;
        double change = sliding ? now - position : 0;
        PadSignal event = pad.signal.of(control, synthetic);
        event.position = now;
        event.delta = ring ? Math.IEEEremainder(change, 360) : change;
        event.finger = finger;
        event.stop = stop;
        position = now;
        sliding = !stop;
        stopOwed = !stop && (stopOwed || finger);
        beginFrame();
        pad.owner.listeners.deliver(ring ? TabletListener::ringMoved : TabletListener::stripMoved, event);
    }

    private void beginFrame() {
        next = Double.NaN;
        finger = false;
        stop = false;
        turn = 0;
    }
}
