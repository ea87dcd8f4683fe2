package dev.waylark.toolkit;

/** The device moved, whether or not the pointer could follow: it goes on at the screen's edge, and while locked. */
public interface RelativeMotionEvent extends PointerEvent {
    /** {@return the movement to the right, in logical units} */
    double deltaX();

    /** {@return the movement downwards, in logical units} */
    double deltaY();

    /** {@return the movement to the right before acceleration} */
    double rawDeltaX();

    /** {@return the movement downwards before acceleration} */
    double rawDeltaY();
}
