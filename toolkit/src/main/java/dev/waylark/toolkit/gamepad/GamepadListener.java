package dev.waylark.toolkit.gamepad;

/**
 * Hears of gamepads. A frame's events come once the gamepad's state has taken in the whole frame: first its
 * axes, then its buttons, then {@link #gamepadFrame}.
 *
 * <p>Methods run on the dispatching thread. What one throws comes out of the dispatching call, once the frame has been
 * delivered.
 */
public interface GamepadListener {
    /**
     * A gamepad was plugged in, and its description is whole.
     *
     * @param gamepad the gamepad
     */
    default void gamepadAdded(Gamepad gamepad) {}

    /**
     * A gamepad was unplugged. Its buttons have been released and its sticks centred.
     *
     * @param gamepad the gamepad
     */
    default void gamepadRemoved(Gamepad gamepad) {}

    /**
     * A stick moved.
     *
     * @param event one of {@link GamepadAxes}
     */
    default void axisMoved(GamepadEvent event) {}

    /**
     * A button went down.
     *
     * @param event one of {@link GamepadButtons}
     */
    default void buttonPressed(GamepadEvent event) {}

    /**
     * A button came up.
     *
     * @param event one of {@link GamepadButtons}
     */
    default void buttonReleased(GamepadEvent event) {}

    /**
     * A frame ended. A trigger's travel and controls outside the standard mapping show only here.
     *
     * @param gamepad has the new state
     */
    default void gamepadFrame(Gamepad gamepad) {}
}
