package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlPointer;
import org.jspecify.annotations.Nullable;

/** All the scrolling of one pointer frame, on both axes. Right and down are positive. */
public interface ScrollEvent extends PointerEvent {
    /** {@return the horizontal distance, in logical units} */
    double deltaX();

    /** {@return the vertical distance, in logical units} */
    double deltaY();

    /**
     * {@return the horizontal turn in wheel detents} A high-resolution wheel gives fractions. For a device with no
     * detents, such as a touchpad, ten logical units count as one.
     */
    double stepsX();

    /** {@return the vertical turn in wheel detents, counted as for {@link #stepsX()}} */
    double stepsY();

    /** {@return the kind of device, or null if the compositor did not say} */
    WlPointer.@Nullable AxisSource source();

    /** {@return whether horizontal scrolling ended, as when fingers lift; kinetic scrolling would start here} */
    boolean isStoppedX();

    /** {@return whether vertical scrolling ended, as when fingers lift; kinetic scrolling would start here} */
    boolean isStoppedY();

    /** {@return whether the fingers moved against {@link #deltaX()}, as with natural scrolling} */
    boolean isInvertedX();

    /** {@return whether the fingers moved against {@link #deltaY()}, as with natural scrolling} */
    boolean isInvertedY();
}
