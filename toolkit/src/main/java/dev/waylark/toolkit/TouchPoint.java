package dev.waylark.toolkit;

/** A finger on a touch screen. Once it has lifted, the same object may stand for another. */
public interface TouchPoint {
    /** {@return a number that no other finger of this seat has while this one is down} */
    int id();

    /** {@return the surface on which the finger went down} */
    AppSurface surface();

    /** {@return the distance from the surface's left edge, in logical units} */
    double x();

    /** {@return the distance from the surface's top edge, in logical units} */
    double y();

    /** {@return the length of the ellipse of contact, in logical units, or 0 if unknown} */
    double major();

    /** {@return the width of the ellipse of contact, in logical units, or 0 if unknown} */
    double minor();

    /** {@return the angle of the ellipse's long axis from the surface's y axis, in degrees clockwise} */
    double orientation();
}
