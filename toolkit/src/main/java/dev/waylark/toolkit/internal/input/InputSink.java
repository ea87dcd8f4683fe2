package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.surface.Surface;

/**
 * Takes the pointer and touch input of one {@code wl_surface} in place of the program, which hears nothing of it.
 * Positions are that surface's own, and times are the protocol's milliseconds. Scrolls and gestures are dropped.
 */
public interface InputSink {
    /** The program's surface that this one belongs to. */
    Surface owner();

    /** The compositor gave this surface the keyboard, as Weston 10 does on a click. The keys go to the owner. */
    void keyboardEntered();

    void keyboardLeft();

    /** The pointer came over the surface, or moved on it. */
    void pointerMoved(WlSeat seat, double x, double y);

    /** It is asked after every batch of events, since what is under a resting pointer can change. */
    Cursor cursorAt(double x, double y);

    /** The pointer left, was unplugged or was taken by a grab, so no release will follow for a held button. */
    void pointerLeft(WlSeat seat);

    void button(WlSeat seat, int serial, int millis, int button, boolean pressed);

    void touchDown(WlSeat seat, int serial, int millis, int id, double x, double y);

    void touchMoved(WlSeat seat, int id, double x, double y);

    void touchUp(WlSeat seat, int id, boolean cancelled);
}
