package dev.waylark.toolkit.tablet;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadDialV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadRingV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadStripV2;
import java.util.Optional;

/** A ring, a strip or a dial. */
public final class PadControl {
    final WaylandProxy proxy;
    final Feedback feedback;
    final ControlFrames frames;

    private final PadGroup group;
    private final String kind;
    private final int index;

    PadControl(PadGroup group, String kind, int index, WaylandProxy proxy, Feedback feedback) {
        this.group = group;
        this.kind = kind;
        this.index = index;
        this.proxy = proxy;
        this.feedback = feedback;
        frames = new ControlFrames(this, group.pad());
    }

    /** {@return the group whose mode it follows} */
    public PadGroup group() {
        return group;
    }

    /** {@return its place among the group's controls of its kind, from 0} */
    public int index() {
        return index;
    }

    /**
     * Says what it does, for the compositor's on-screen help. The text holds in every mode until it is replaced.
     *
     * @param description for the user, in their language; cut at 4,000 bytes
     */
    public void setFeedback(String description) {
        feedback.set(description, group);
    }

    /** {@return the protocol object, which the helper owns and listens to; nothing unless this is a ring} */
    public Optional<ZwpTabletPadRingV2> zwpTabletPadRingV2() {
        return proxy instanceof ZwpTabletPadRingV2 ring ? Optional.of(ring) : Optional.empty();
    }

    /** {@return the protocol object, which the helper owns and listens to; nothing unless this is a strip} */
    public Optional<ZwpTabletPadStripV2> zwpTabletPadStripV2() {
        return proxy instanceof ZwpTabletPadStripV2 strip ? Optional.of(strip) : Optional.empty();
    }

    /** {@return the protocol object, which the helper owns and listens to; nothing unless this is a dial} */
    public Optional<ZwpTabletPadDialV2> zwpTabletPadDialV2() {
        return proxy instanceof ZwpTabletPadDialV2 dial ? Optional.of(dial) : Optional.empty();
    }

    @Override
    public String toString() {
        return "PadControl[" + name() + " of group " + group.index() + "]";
    }

    String name() {
        return kind + " " + index;
    }
}
