package dev.waylark.toolkit.tablet;

/**
 * Hears of a seat's tablets, tools and pads. A device is announced once its description is whole, and whatever it held
 * is released before it is removed.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the other listeners
 * have had the event.
 */
public interface TabletListener {
    /**
     * A tablet was plugged in.
     *
     * @param tablet the tablet
     */
    default void tabletAdded(Tablet tablet) {}

    /**
     * A tablet was unplugged.
     *
     * @param tablet the tablet
     */
    default void tabletRemoved(Tablet tablet) {}

    /**
     * A tool was used for the first time.
     *
     * @param tool the tool
     */
    default void toolAdded(TabletTool tool) {}

    /**
     * The compositor forgot a tool. If it is used again, it is added as another.
     *
     * @param tool the tool
     */
    default void toolRemoved(TabletTool tool) {}

    /**
     * A tool reported one change of its hardware's state.
     *
     * @param sample the whole state, and what changed
     */
    default void toolSampled(ToolSample sample) {}

    /**
     * A pad was plugged in.
     *
     * @param pad the pad
     */
    default void padAdded(TabletPad pad) {}

    /**
     * A pad was unplugged.
     *
     * @param pad the pad
     */
    default void padRemoved(TabletPad pad) {}

    /**
     * A surface gained a pad's focus. Each group's mode follows.
     *
     * @param pad has the {@link TabletPad#surface()}
     */
    default void padEntered(TabletPad pad) {}

    /**
     * A surface lost a pad's focus. Held buttons have been released.
     *
     * @param pad has the {@link TabletPad#surface()} until this call returns
     */
    default void padLeft(TabletPad pad) {}

    /**
     * A group's mode was switched, or reported after an enter. This is the time to change feedback.
     *
     * @param group has the {@link PadGroup#mode()}
     */
    default void modeSwitched(PadGroup group) {}

    /**
     * A pad's button went down.
     *
     * @param event the button
     */
    default void padButtonPressed(PadButtonEvent event) {}

    /**
     * A pad's button came up.
     *
     * @param event the button
     */
    default void padButtonReleased(PadButtonEvent event) {}

    /**
     * A finger touched, moved on or left a ring.
     *
     * @param event in degrees
     */
    default void ringMoved(PadSlideEvent event) {}

    /**
     * A finger touched, moved on or left a strip.
     *
     * @param event in lengths of the strip
     */
    default void stripMoved(PadSlideEvent event) {}

    /**
     * A dial turned.
     *
     * @param event by how much
     */
    default void dialTurned(PadDialEvent event) {}
}
