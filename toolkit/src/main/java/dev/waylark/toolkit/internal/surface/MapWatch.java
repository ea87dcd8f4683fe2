package dev.waylark.toolkit.internal.surface;

/** For objects that a compositor ties to one showing of a surface. It is called in mid-change, and tells no listener. */
public interface MapWatch {
    /** The surface has its first buffer of this showing. */
    void mapped(Surface surface);

    /** The role's objects are about to go. */
    void unmapping(Surface surface);
}
