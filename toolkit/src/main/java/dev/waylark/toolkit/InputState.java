package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Input as a game loop reads it, for one {@link Seat} or for all of them together ({@link Input}). No query allocates.
 *
 * <p>The {@code was} methods, the sums and the text cover the events that the latest {@link Toolkit#poll()} or
 * {@code dispatch} brought, and any that were dispatched in another way before it. Each event is counted once, so a tap
 * shorter than a frame is not lost. Like the rest of the toolkit, this is for the dispatching thread.
 */
public abstract sealed class InputState permits Input, Seat {
    private static final InputListener[] NOBODY = {};

    /** Replaced, never changed, so that a listener can add and remove others. */
    InputListener[] listeners = NOBODY;

    private InputTally shown = new InputTally();
    private InputTally next = new InputTally();

    InputState() {}

    /**
     * Adds a listener, which hears of each event after those added before.
     *
     * @param listener joins any others
     */
    public final void addListener(InputListener listener) {
        requireNonNull(listener, "listener");
        listeners = Arrays.copyOf(listeners, listeners.length + 1);
        listeners[listeners.length - 1] = listener;
    }

    /**
     * Removes a listener.
     *
     * @param listener ignored if it was not added
     */
    public final void removeListener(InputListener listener) {
        List<InputListener> rest = new ArrayList<>(Arrays.asList(listeners));
        rest.remove(listener);
        listeners = rest.toArray(NOBODY);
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
        return shown.keysPressed.contains(key);
    }

    /**
     * Tells whether a key came up since the last poll.
     *
     * @param key one of {@link Keys}
     * @return true also for a synthetic release
     */
    public final boolean wasKeyReleased(int key) {
        return shown.keysReleased.contains(key);
    }

    /** {@return the {@link Modifiers} in effect} */
    public abstract int modifiers();

    /** {@return what was typed since the last poll, repeats included} The next poll overwrites it. */
    public final CharSequence typedText() {
        return shown.text;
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
        return shown.buttonsPressed.contains(button);
    }

    /**
     * Tells whether a held button came up since the last poll.
     *
     * @param button one of {@link Buttons}
     * @return true also for a synthetic release
     */
    public final boolean wasButtonReleased(int button) {
        return shown.buttonsReleased.contains(button);
    }

    /** {@return the surface under the pointer, or null} Of several pointers, this is the one used last. */
    public final @Nullable AppSurface pointerSurface() {
        Pointer pointer = latestPointer();
        return pointer == null ? null : pointer.focus();
    }

    /** {@return the pointer's last distance from the left edge of its surface, in logical units} */
    public final double pointerX() {
        Pointer pointer = latestPointer();
        return pointer == null ? 0 : pointer.x();
    }

    /** {@return the pointer's last distance from the top edge of its surface, in logical units} */
    public final double pointerY() {
        Pointer pointer = latestPointer();
        return pointer == null ? 0 : pointer.y();
    }

    /**
     * {@return the movement to the right since the last poll, in logical units} It is the device's, and so goes on
     * while the pointer is locked. Without {@link Input#supportsRelativeMotion()} it is the change of position.
     */
    public final double deltaX() {
        return shown.deltaX;
    }

    /** {@return the movement downwards since the last poll, as for {@link #deltaX()}} */
    public final double deltaY() {
        return shown.deltaY;
    }

    /** {@return {@link #deltaX()} before acceleration, as aiming wants it} */
    public final double rawDeltaX() {
        return shown.rawDeltaX;
    }

    /** {@return {@link #deltaY()} before acceleration, as aiming wants it} */
    public final double rawDeltaY() {
        return shown.rawDeltaY;
    }

    /** {@return the sum of {@link ScrollEvent#stepsX()} since the last poll} */
    public final double scrollX() {
        return shown.scrollX;
    }

    /** {@return the sum of {@link ScrollEvent#stepsY()} since the last poll} */
    public final double scrollY() {
        return shown.scrollY;
    }

    abstract @Nullable Pointer latestPointer();

    /** Where an event is counted: one that arrives between polls waits for the next, or the program would miss it. */
    final InputTally tally(boolean polling) {
        return polling ? shown : next;
    }

    final void turnOver() {
        InputTally old = shown;
        shown = next;
        next = old;
        old.clear();
    }
}
