package dev.waylark.toolkit;

import dev.waylark.toolkit.internal.input.Audience;
import dev.waylark.toolkit.internal.input.InputTally;
import dev.waylark.toolkit.internal.input.PointerState;
import org.jspecify.annotations.Nullable;

/**
 * Input as a game loop reads it, for one {@link Seat} or for all of them together ({@link Input}). No query allocates.
 *
 * <p>The {@code was} methods, the sums and the text cover the events that the latest {@link Toolkit#poll()} or
 * {@code dispatch} brought, and any that were dispatched in another way before it. Each event is counted once, so a tap
 * shorter than a frame is not lost. Like the rest of the toolkit, this is for the dispatching thread.
 */
public abstract sealed class InputState permits Input, Seat {
    private final Toolkit owner;
    private final Audience audience;

    InputState(Toolkit toolkit, Audience audience) {
        this.owner = toolkit;
        this.audience = audience;
    }

    /**
     * Adds a listener, which hears of each event after those added before.
     *
     * @param listener joins any others
     */
    public final void addListener(InputListener listener) {
        audience.listeners().add(listener);
    }

    /**
     * Removes a listener.
     *
     * @param listener ignored if it was not added
     */
    public final void removeListener(InputListener listener) {
        audience.listeners().remove(listener);
    }

    /**
     * Tells whether a key is held.
     *
     * @param key one of {@link Keys}
     * @return false also when no surface of this toolkit has the focus
     */
    public abstract boolean isKeyDown(int key);

    /**
     * Tells whether a key went down since the last poll.
     *
     * @param key one of {@link Keys}
     * @return true even if it has come up again; false for a repeat
     */
    public final boolean wasKeyPressed(int key) {
        return tally().keysPressed.contains(key);
    }

    /**
     * Tells whether a key came up since the last poll.
     *
     * @param key one of {@link Keys}
     * @return true also for a synthetic release
     */
    public final boolean wasKeyReleased(int key) {
        return tally().keysReleased.contains(key);
    }

    /** {@return the {@link Modifiers} in effect} */
    public abstract int modifiers();

    /** {@return what was typed since the last poll, repeats included} The next poll overwrites it. */
    public final CharSequence typedText() {
        return tally().text;
    }

    /**
     * Tells whether a button is held.
     *
     * @param button one of {@link Buttons}
     * @return false also once the pointer has left, or a grab has taken it
     */
    public abstract boolean isButtonDown(int button);

    /**
     * Tells whether a button went down since the last poll.
     *
     * @param button one of {@link Buttons}
     * @return true even if it has come up again
     */
    public final boolean wasButtonPressed(int button) {
        return tally().buttonsPressed.contains(button);
    }

    /**
     * Tells whether a held button came up since the last poll.
     *
     * @param button one of {@link Buttons}
     * @return true also for a synthetic release
     */
    public final boolean wasButtonReleased(int button) {
        return tally().buttonsReleased.contains(button);
    }

    /** {@return the surface under the pointer, or null} Of several pointers, this is the one used last. */
    public final @Nullable AppSurface pointerSurface() {
        owner.checkThread();
        PointerState pointer = latestPointer();
        return pointer == null ? null : Faces.of(pointer.focus());
    }

    /** {@return the pointer's last distance from the left edge of its surface, in logical units} */
    public final double pointerX() {
        owner.checkThread();
        PointerState pointer = latestPointer();
        return pointer == null ? 0 : pointer.x();
    }

    /** {@return the pointer's last distance from the top edge of its surface, in logical units} */
    public final double pointerY() {
        owner.checkThread();
        PointerState pointer = latestPointer();
        return pointer == null ? 0 : pointer.y();
    }

    /**
     * {@return the movement to the right since the last poll, in logical units} It is the device's, and so goes on
     * while the pointer is locked. Without {@link Input#supportsRelativeMotion()} it is the change of position.
     */
    public final double deltaX() {
        return tally().deltaX;
    }

    /** {@return the movement downwards since the last poll, as for {@link #deltaX()}} */
    public final double deltaY() {
        return tally().deltaY;
    }

    /** {@return {@link #deltaX()} before acceleration, as aiming wants it} */
    public final double rawDeltaX() {
        return tally().rawDeltaX;
    }

    /** {@return {@link #deltaY()} before acceleration, as aiming wants it} */
    public final double rawDeltaY() {
        return tally().rawDeltaY;
    }

    /** {@return the sum of {@link ScrollEvent#stepsX()} since the last poll} */
    public final double scrollX() {
        return tally().scrollX;
    }

    /** {@return the sum of {@link ScrollEvent#stepsY()} since the last poll} */
    public final double scrollY() {
        return tally().scrollY;
    }

    abstract @Nullable PointerState latestPointer();

    private InputTally tally() {
        owner.checkThread();
        return audience.shown();
    }
}
