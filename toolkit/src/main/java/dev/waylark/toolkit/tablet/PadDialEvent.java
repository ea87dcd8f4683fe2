package dev.waylark.toolkit.tablet;

/** One frame of a dial. */
public interface PadDialEvent extends PadEvent {
    /** {@return the dial} */
    PadControl control();

    /** {@return the turn, with 120 to a detent} */
    int value120();

    /** {@return the whole detents completed; fractions carry over until the dial reverses or loses focus} */
    int detents();
}
