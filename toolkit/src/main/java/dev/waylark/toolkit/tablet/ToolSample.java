package dev.waylark.toolkit.tablet;

import dev.waylark.toolkit.Buttons;
import org.jspecify.annotations.Nullable;

/** A tool's state after one frame. Axes that the frame did not mention keep their values, and absent ones are 0. */
public interface ToolSample extends TabletEvent {
    /** {@return the tool} */
    TabletTool tool();

    /** {@return the tablet that the tool is or was last over, or null before its first approach} */
    @Nullable
    Tablet tablet();

    /** {@return the serial of the latest approach, contact or button, for requests that ask for one} */
    int serial();

    /** {@return whether the tool is over the surface, touching or not} */
    boolean isInProximity();

    /** {@return whether it came over the surface in this frame} */
    boolean entered();

    /** {@return whether it left the surface in this frame; then nothing is down, and the pressure is 0} */
    boolean left();

    /** {@return whether the tip touches the tablet, which pressure alone does not tell} */
    boolean isDown();

    /** {@return whether the tip touched down in this frame} */
    boolean wentDown();

    /** {@return whether the tip lifted in this frame} */
    boolean wentUp();

    /** {@return the distance from the surface's left edge, in logical units} */
    double x();

    /** {@return the distance from the surface's top edge, in logical units} */
    double y();

    /** {@return the pressure, from 0 to 1} */
    double pressure();

    /** {@return the height above the tablet, from 0 to 1} */
    double distance();

    /** {@return degrees from upright, positive when the top leans towards greater x} */
    double tiltX();

    /** {@return degrees from upright, positive when the top leans towards greater y} */
    double tiltY();

    /** {@return degrees clockwise about the tool's own axis} */
    double rotation();

    /** {@return the position of an airbrush's slider, from -1 to 1} */
    double slider();

    /** {@return how far the wheel turned in this frame, in degrees; positive scrolls down} */
    double wheelDegrees();

    /** {@return the same turn in whole clicks, which may be 0} */
    int wheelClicks();

    /**
     * Asks about a button.
     *
     * @param button a Linux code, such as {@link ToolButtons#STYLUS}, or one of {@link Buttons} on a mouse or lens
     * @return whether it is held
     */
    boolean isButtonDown(int button);

    /**
     * Asks about a button.
     *
     * @param button as for {@link #isButtonDown}
     * @return whether it went down in this frame
     */
    boolean wasButtonPressed(int button);

    /**
     * Asks about a button.
     *
     * @param button as for {@link #isButtonDown}
     * @return whether it came up in this frame
     */
    boolean wasButtonReleased(int button);
}
