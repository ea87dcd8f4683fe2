package dev.waylark.toolkit.tablet;

/** A pad's button went down or came up. */
public interface PadButtonEvent extends PadEvent {
    /** {@return the button's index on the pad, from 0} */
    int button();
}
