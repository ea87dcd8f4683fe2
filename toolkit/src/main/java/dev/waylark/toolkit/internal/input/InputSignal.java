package dev.waylark.toolkit.internal.input;

import dev.waylark.toolkit.ButtonEvent;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.GestureEvent;
import dev.waylark.toolkit.InputEvent;
import dev.waylark.toolkit.InputListener;
import dev.waylark.toolkit.KeyEvent;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Pointer;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.RelativeMotionEvent;
import dev.waylark.toolkit.ScrollEvent;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Touch;
import dev.waylark.toolkit.TouchEvent;

/** The methods of {@link InputListener} as values, so that firing one needs no lambda. */
public enum InputSignal {
    SEAT_ADDED,
    SEAT_REMOVED,
    DEVICES_CHANGED,
    KEYBOARD_ENTERED,
    KEYBOARD_LEFT,
    KEY_PRESSED,
    KEY_RELEASED,
    TEXT_TYPED,
    MODIFIERS_CHANGED,
    LAYOUT_CHANGED,
    POINTER_ENTERED,
    POINTER_LEFT,
    POINTER_MOVED,
    POINTER_MOVED_BY,
    BUTTON_PRESSED,
    BUTTON_RELEASED,
    SCROLLED,
    POINTER_FRAME,
    CONSTRAINT_CHANGED,
    GESTURE_BEGAN,
    GESTURE_UPDATED,
    GESTURE_ENDED,
    TOUCH_DOWN,
    TOUCH_MOVED,
    TOUCH_UP,
    TOUCH_FRAME,
    CLIPBOARD_CHANGED,
    DRAG_ENTERED,
    DRAG_MOVED,
    DRAG_LEFT,
    DROPPED;

    void deliver(InputListener listener, Object subject) {
        switch (this) {
            case SEAT_ADDED -> listener.seatAdded((Seat) subject);
            case SEAT_REMOVED -> listener.seatRemoved((Seat) subject);
            case DEVICES_CHANGED -> listener.devicesChanged((Seat) subject);
            case KEYBOARD_ENTERED -> listener.keyboardEntered((InputEvent) subject);
            case KEYBOARD_LEFT -> listener.keyboardLeft((InputEvent) subject);
            case KEY_PRESSED -> listener.keyPressed((KeyEvent) subject);
            case KEY_RELEASED -> listener.keyReleased((KeyEvent) subject);
            case TEXT_TYPED -> listener.textTyped((KeyEvent) subject);
            case MODIFIERS_CHANGED -> listener.modifiersChanged((Keyboard) subject);
            case LAYOUT_CHANGED -> listener.layoutChanged((Keyboard) subject);
            case POINTER_ENTERED -> listener.pointerEntered((PointerEvent) subject);
            case POINTER_LEFT -> listener.pointerLeft((PointerEvent) subject);
            case POINTER_MOVED -> listener.pointerMoved((PointerEvent) subject);
            case POINTER_MOVED_BY -> listener.pointerMovedBy((RelativeMotionEvent) subject);
            case BUTTON_PRESSED -> listener.buttonPressed((ButtonEvent) subject);
            case BUTTON_RELEASED -> listener.buttonReleased((ButtonEvent) subject);
            case SCROLLED -> listener.scrolled((ScrollEvent) subject);
            case POINTER_FRAME -> listener.pointerFrame((Pointer) subject);
            case CONSTRAINT_CHANGED -> listener.constraintChanged((Pointer) subject);
            case GESTURE_BEGAN -> listener.gestureBegan((GestureEvent) subject);
            case GESTURE_UPDATED -> listener.gestureUpdated((GestureEvent) subject);
            case GESTURE_ENDED -> listener.gestureEnded((GestureEvent) subject);
            case TOUCH_DOWN -> listener.touchDown((TouchEvent) subject);
            case TOUCH_MOVED -> listener.touchMoved((TouchEvent) subject);
            case TOUCH_UP -> listener.touchUp((TouchEvent) subject);
            case TOUCH_FRAME -> listener.touchFrame((Touch) subject);
            case CLIPBOARD_CHANGED -> listener.clipboardChanged((Clipboard) subject);
            case DRAG_ENTERED -> listener.dragEntered((Drop) subject);
            case DRAG_MOVED -> listener.dragMoved((Drop) subject);
            case DRAG_LEFT -> listener.dragLeft((Drop) subject);
            case DROPPED -> listener.dropped((Drop) subject);
        }
    }
}
