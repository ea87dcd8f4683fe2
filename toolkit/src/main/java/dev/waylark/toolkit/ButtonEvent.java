package dev.waylark.toolkit;

/** A pointer's button went down or came up. */
public interface ButtonEvent extends PointerEvent {
    /** {@return the button, one of {@link Buttons}} */
    int button();
}
