package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlTouch;
import dev.waylark.toolkit.internal.input.TouchDevice;
import java.util.Optional;

/**
 * A seat's touch screen, with the fingers that are down on this toolkit's surfaces. An {@link InputListener} hears of
 * them as they change. It is for the dispatching thread, and no query allocates.
 */
public final class Touch {
    private final TouchDevice device;

    Touch(TouchDevice device) {
        this.device = device;
    }

    /** {@return the seat that this belongs to} */
    public Seat seat() {
        return device.seat();
    }

    /** {@return whether the seat has a touch screen now} */
    public boolean isPresent() {
        return device.wlTouch() != null;
    }

    /** {@return the protocol object, whose listener is the toolkit's, while there is a touch screen} */
    public Optional<WlTouch> wlTouch() {
        return Optional.ofNullable(device.wlTouch());
    }

    /** {@return how many fingers are down} */
    public int count() {
        return device.count();
    }

    /**
     * Gives a finger that is down.
     *
     * @param index from 0, which is the one that went down first
     * @return the finger, which follows its movement until it lifts
     * @throws IndexOutOfBoundsException unless the index is below {@link #count()}
     */
    public TouchPoint point(int index) {
        return device.point(index);
    }

    @Override
    public String toString() {
        return "Touch[" + seat().name() + (isPresent() ? ", " + count() + " down]" : ", absent]");
    }
}
