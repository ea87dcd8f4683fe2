package dev.waylark.toolkit.tablet;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadDialV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadGroupV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadRingV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadStripV2;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ObjIntConsumer;

/** The buttons and controls of a pad that share a mode, such as those on one side of a tablet. */
public final class PadGroup {
    long switches;
    int serial;

    private final TabletPad pad;
    private final ZwpTabletPadGroupV2 proxy;
    private final int index;
    private final List<PadControl> controls = new ArrayList<>();
    private int[] buttons = {};
    private int modeCount = 1;
    private int mode;

    PadGroup(TabletPad pad, ZwpTabletPadGroupV2 proxy, int index) {
        this.pad = pad;
        this.proxy = proxy;
        this.index = index;
        proxy.setListener(new Reader());
    }

    /** {@return the pad that it is part of} */
    public TabletPad pad() {
        return pad;
    }

    /** {@return its place among the pad's groups, from 0} */
    public int index() {
        return index;
    }

    /** {@return the indices of its buttons, which change if the compositor takes or returns one; unmodifiable} */
    public List<Integer> buttons() {
        return Arrays.stream(buttons).boxed().toList();
    }

    /** {@return its rings; unmodifiable} */
    public List<PadControl> rings() {
        return controls(ZwpTabletPadRingV2.INTERFACE);
    }

    /** {@return its strips; unmodifiable} */
    public List<PadControl> strips() {
        return controls(ZwpTabletPadStripV2.INTERFACE);
    }

    /** {@return its dials, which only version 2 of the protocol has; unmodifiable} */
    public List<PadControl> dials() {
        return controls(ZwpTabletPadDialV2.INTERFACE);
    }

    /** {@return how many modes it has, at least 1} */
    public int modeCount() {
        return modeCount;
    }

    /** {@return the current mode, from 0} */
    public int mode() {
        return mode;
    }

    /** {@return the protocol object, which the helper owns and listens to} */
    public ZwpTabletPadGroupV2 zwpTabletPadGroupV2() {
        return proxy;
    }

    @Override
    public String toString() {
        return "PadGroup[" + index + ", mode " + mode + " of " + modeCount + ", buttons " + buttons() + "]";
    }

    boolean has(int button) {
        for (int own : buttons) {
            if (own == button) {
                return true;
            }
        }
        return false;
    }

    void interrupt() {
        controls.forEach(control -> control.frames.interrupt());
    }

    void close() {
        controls.forEach(control -> control.proxy.close());
        proxy.close();
    }

    private List<PadControl> controls(WaylandInterface<?> type) {
        return controls.stream()
                .filter(control -> control.proxy.type().equals(type))
                .toList();
    }

    private ControlFrames add(String kind, WaylandProxy control, ObjIntConsumer<String> setFeedback) {
        controls.add(new PadControl(this, kind, controls(control.type()).size(), control, new Feedback(setFeedback)));
        return controls.getLast().frames;
    }

    private final class Reader implements ZwpTabletPadGroupV2.Listener {
        @Override
        public void buttons(ByteBuffer indices) {
            buttons = new int[indices.remaining() / Integer.BYTES];
            indices.asIntBuffer().get(buttons);
            pad.sendFeedback(PadGroup.this);
        }

        @Override
        public void ring(ZwpTabletPadRingV2 ring) {
            ring.setListener(add("ring", ring, ring::setFeedback));
        }

        @Override
        public void strip(ZwpTabletPadStripV2 strip) {
            strip.setListener(add("strip", strip, strip::setFeedback));
        }

        @Override
        public void dial(ZwpTabletPadDialV2 dial) {
            dial.setListener(add("dial", dial, dial::setFeedback));
        }

        @Override
        public void modes(int count) {
            modeCount = Math.max(1, count);
        }

        @Override
        public void modeSwitch(int time, int switchSerial, int newMode) {
            pad.owner.clock.setMillis(time);
            switches++;
            serial = switchSerial;
            mode = newMode;
            // Listeners go first, so that the texts which they replace are never sent for this mode.
            pad.owner.listeners.deliver(TabletListener::modeSwitched, PadGroup.this);
            pad.sendFeedback(PadGroup.this);
            controls.forEach(control -> control.feedback.send(PadGroup.this));
            pad.owner.listeners.rethrow();
        }
    }
}
