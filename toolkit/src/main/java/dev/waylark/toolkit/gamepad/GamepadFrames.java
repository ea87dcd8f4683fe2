package dev.waylark.toolkit.gamepad;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.BiConsumer;

/** Makes a gamepad's pending state current, and tells listeners the difference. It is also the event that they get. */
final class GamepadFrames implements GamepadEvent {
    final GamepadState current = new GamepadState();
    final GamepadState next = new GamepadState();

    private final Gamepads owner;
    private final Gamepad gamepad;
    private int index;
    private boolean axis;
    private boolean synthetic;

    GamepadFrames(Gamepads owner, Gamepad gamepad) {
        this.owner = owner;
        this.gamepad = gamepad;
    }

    void frame(int time) {
        owner.clock.setMillis(time);
        publish();
        owner.listeners.rethrow();
    }

    /** What listeners throw is kept for the caller, who has more to read first. */
    void frameAt(long nanos) {
        owner.clock.setNanos(nanos);
        publish();
    }

    /** Drops half a frame, and lets go of everything. */
    void rest() {
        next.copy(new GamepadState());
        next.toggled = current.down;
        synthetic = true;
        if (current.down != 0
                || !Arrays.equals(current.axes, next.axes)
                || !Arrays.equals(current.values, next.values)) {
            publish();
        }
        current.copy(next);
    }

    private void publish() {
        int moved = 0;
        for (int i = 0; i < GamepadAxes.COUNT; i++) {
            moved |= current.axes[i] == next.axes[i] ? 0 : 1 << i;
        }
        int before = current.down;
        int toggled = next.toggled;
        int after = next.down;
        next.toggled = 0;
        current.copy(next);
        axis = true;
        deliver(moved, GamepadListener::axisMoved);
        axis = false;
        // A button that went down and up within the frame, or up and down, gets both events in that order.
        deliver(toggled & before, GamepadListener::buttonReleased);
        deliver(toggled & (~before | after), GamepadListener::buttonPressed);
        deliver(toggled & ~before & ~after, GamepadListener::buttonReleased);
        owner.listeners.deliver(GamepadListener::gamepadFrame, gamepad);
    }

    private void deliver(int indices, BiConsumer<GamepadListener, GamepadEvent> method) {
        for (int rest = indices; rest != 0; rest &= rest - 1) {
            index = Integer.numberOfTrailingZeros(rest);
            owner.listeners.deliver(method, this);
        }
    }

    @Override
    public Gamepad gamepad() {
        return gamepad;
    }

    @Override
    public int index() {
        return index;
    }

    @Override
    public double value() {
        return axis ? current.axes[index] : current.values[index];
    }

    @Override
    public long timeNanos() {
        return owner.clock.nanos();
    }

    @Override
    public boolean isSynthetic() {
        return synthetic;
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "GamepadEvent[%s %.2f%s]",
                axis ? GamepadAxes.name(index) : GamepadButtons.name(index),
                value(),
                synthetic ? ", synthetic" : "");
    }
}
