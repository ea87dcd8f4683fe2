package dev.waylark.toolkit;

/** A step of a swipe, a pinch or a hold on a touchpad. */
public interface GestureEvent extends InputEvent {
    /** {@return whether the fingers move together} */
    boolean isSwipe();

    /** {@return whether the fingers spread, close or turn} */
    boolean isPinch();

    /** {@return whether the fingers rest} */
    boolean isHold();

    /** {@return how many fingers take part} */
    int fingers();

    /** {@return how far their centre moved to the right since the last step, in logical units} */
    double deltaX();

    /** {@return how far their centre moved down since the last step, in logical units} */
    double deltaY();

    /** {@return their distance as a multiple of that at the start; 1 unless this is a pinch} */
    double scale();

    /** {@return how far they turned since the last step, in degrees clockwise} */
    double rotation();

    /** {@return whether the gesture ended without completing, so that its effect should be undone} */
    boolean isCancelled();
}
