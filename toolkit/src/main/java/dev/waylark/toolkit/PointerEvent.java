package dev.waylark.toolkit;

/** Something that a pointer did over a surface. Positions are in the surface's logical units, from its top left. */
public interface PointerEvent extends InputEvent {
    /** {@return the distance from the left edge, which can lie outside the surface while a button is held} */
    double x();

    /** {@return the distance from the top edge, which can lie outside the surface while a button is held} */
    double y();
}
