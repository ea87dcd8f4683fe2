package dev.waylark.toolkit.tablet;

/** One frame of a ring or a strip. */
public interface PadSlideEvent extends PadEvent {
    /** {@return the ring or the strip} */
    PadControl control();

    /** {@return degrees clockwise from north on a ring; from 0 at the top or left to 1 on a strip} */
    double position();

    /** {@return the change of position, the short way round a ring; 0 when an interaction starts} */
    double delta();

    /** {@return whether a finger is known to be the source, so that a stop will follow} */
    boolean isFinger();

    /** {@return whether the interaction ended} */
    boolean isStop();
}
