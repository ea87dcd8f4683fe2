package dev.waylark.toolkit;

/**
 * Hears of input, from all seats ({@link Input#addListener}) or from one ({@link Seat#addListener}).
 *
 * <p>Methods run on the dispatching thread, after the polled state has taken the event in. What one throws comes out of
 * the dispatching call, once the other listeners have had the event.
 */
public interface InputListener {
    /**
     * A seat appeared. Those that {@link Toolkit#seats()} already lists are not announced.
     *
     * @param seat the seat, whose devices follow
     */
    default void seatAdded(Seat seat) {}

    /**
     * A seat went away. Whatever it held has been released, and its {@code wl_seat} closes after this call.
     *
     * @param seat the seat
     */
    default void seatRemoved(Seat seat) {}

    /**
     * A seat gained or lost its keyboard, pointer or touch screen.
     *
     * @param seat the seat
     */
    default void devicesChanged(Seat seat) {}

    /**
     * A surface gained the keyboard's focus. Keys that are already held count as down, but are not pressed.
     *
     * @param event where
     */
    default void keyboardEntered(InputEvent event) {}

    /**
     * A surface lost the keyboard's focus. Held keys have been released.
     *
     * @param event where
     */
    default void keyboardLeft(InputEvent event) {}

    /**
     * A key went down, or {@linkplain KeyEvent#isRepeat() repeated}.
     *
     * @param event the key
     */
    default void keyPressed(KeyEvent event) {}

    /**
     * A key came up.
     *
     * @param event the key
     */
    default void keyReleased(KeyEvent event) {}

    /**
     * The press just delivered typed something.
     *
     * @param event the same event, whose {@link KeyEvent#text()} is not empty
     */
    default void textTyped(KeyEvent event) {}

    /**
     * A modifier was pressed, released, latched or locked.
     *
     * @param keyboard has the new {@link Keyboard#modifiers()}
     */
    default void modifiersChanged(Keyboard keyboard) {}

    /**
     * The keymap was replaced, or another of its layouts was chosen.
     *
     * @param keyboard has the new {@link Keyboard#layouts()}
     */
    default void layoutChanged(Keyboard keyboard) {}

    /**
     * The pointer came over a surface.
     *
     * @param event where
     */
    default void pointerEntered(PointerEvent event) {}

    /**
     * The pointer left a surface, or a grab took it. Held buttons have been released.
     *
     * @param event where it last was
     */
    default void pointerLeft(PointerEvent event) {}

    /**
     * The pointer's position changed.
     *
     * @param event where it is now
     */
    default void pointerMoved(PointerEvent event) {}

    /**
     * The pointing device moved. This needs {@link Input#supportsRelativeMotion()}.
     *
     * @param event by how much
     */
    default void pointerMovedBy(RelativeMotionEvent event) {}

    /**
     * A button went down.
     *
     * @param event the button
     */
    default void buttonPressed(ButtonEvent event) {}

    /**
     * A button came up. It may have gone down on another surface, as when a menu opens under a held button.
     *
     * @param event the button
     */
    default void buttonReleased(ButtonEvent event) {}

    /**
     * A wheel turned, or fingers scrolled or stopped scrolling.
     *
     * @param event by how much
     */
    default void scrolled(ScrollEvent event) {}

    /**
     * The pointer events since the last such call belong together.
     *
     * @param pointer the pointer
     */
    default void pointerFrame(Pointer pointer) {}

    /**
     * A lock or a confinement took effect, or ceased to.
     *
     * @param pointer has the new {@link Pointer#isLocked()} and {@link Pointer#isConfined()}
     */
    default void constraintChanged(Pointer pointer) {}

    /**
     * A touchpad gesture began. This needs {@link Input#supportsGestures()}.
     *
     * @param event its kind
     */
    default void gestureBegan(GestureEvent event) {}

    /**
     * A swipe or a pinch went on.
     *
     * @param event the step
     */
    default void gestureUpdated(GestureEvent event) {}

    /**
     * A gesture ended.
     *
     * @param event whether it was cancelled
     */
    default void gestureEnded(GestureEvent event) {}

    /**
     * A finger went down.
     *
     * @param event the finger
     */
    default void touchDown(TouchEvent event) {}

    /**
     * A finger moved, or its contact changed shape.
     *
     * @param event the finger
     */
    default void touchMoved(TouchEvent event) {}

    /**
     * A finger lifted or, if the event is {@linkplain InputEvent#isSynthetic() synthetic}, its touch was cancelled.
     *
     * @param event the finger
     */
    default void touchUp(TouchEvent event) {}

    /**
     * The touch events since the last such call belong together.
     *
     * @param touch has the {@link Touch#point points} that are still down
     */
    default void touchFrame(Touch touch) {}

    /**
     * The clipboard or the primary selection may hold something else. Only a program with the keyboard's focus hears.
     *
     * @param clipboard which of the two
     */
    default void clipboardChanged(Clipboard clipboard) {}

    /**
     * A drag came over a surface. It is refused until a listener {@linkplain Drop#accept(String) accepts} it.
     *
     * @param drop what is on offer; the same object until the drag leaves or is dropped
     */
    default void dragEntered(Drop drop) {}

    /**
     * A drag moved over a surface, or its action changed.
     *
     * @param drop what is on offer, and where
     */
    default void dragMoved(Drop drop) {}

    /**
     * A drag left, or ended, without a drop.
     *
     * @param drop what was on offer
     */
    default void dragLeft(Drop drop) {}

    /**
     * An accepted drag was dropped. Start reading it in this call, or {@linkplain Drop#keep() keep} it.
     *
     * @param drop what is on offer
     */
    default void dropped(Drop drop) {}
}
