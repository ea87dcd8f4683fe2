package dev.waylark.toolkit.tablet;

/** Something happened on a pad. */
public interface PadEvent extends TabletEvent {
    /** {@return the pad} */
    TabletPad pad();

    /** {@return the mode of the group that the button or control is in, or 0 if it is in none} */
    int mode();
}
