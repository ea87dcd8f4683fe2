package dev.waylark.toolkit.inputmethod;

import dev.waylark.toolkit.Buttons;

/**
 * Hears of the fields that want text, and of grabbed keys. Methods run on the dispatching thread. What one throws comes
 * out of the dispatching call, once the other listeners have had the event.
 */
public interface InputMethodListener {
    /**
     * A field wants text. It has no pre-edit yet.
     *
     * @param method has the field's state
     */
    default void activated(InputMethod method) {}

    /**
     * The field is gone, and its pre-edit with it. Held keys have been released.
     *
     * @param method can edit no more
     */
    default void deactivated(InputMethod method) {}

    /**
     * The field sent its state again. To avoid a loop, answer only what has changed.
     *
     * @param method has the new state
     */
    default void stateChanged(InputMethod method) {}

    /**
     * The field dropped its pre-edit, so composing should start afresh. Over v2 it is deactivated and activated instead.
     *
     * @param method the input method
     */
    default void reset(InputMethod method) {}

    /**
     * The user clicked in the pre-edit. Only v1 tells.
     *
     * @param method the input method
     * @param button one of {@link Buttons}
     * @param index where in the pre-edit
     */
    default void preeditClicked(InputMethod method, int button, int index) {}

    /**
     * A grabbed key went down, or a consumed one repeated. Unless it is consumed, it then goes on to the program.
     *
     * @param key the key
     */
    default void keyPressed(GrabbedKey key) {}

    /**
     * A grabbed key came up. The release goes on to the program unless the press was consumed.
     *
     * @param key the key
     */
    default void keyReleased(GrabbedKey key) {}

    /**
     * The seat has another input method, or is gone. This one is closed.
     *
     * @param method the input method
     */
    default void unavailable(InputMethod method) {}
}
