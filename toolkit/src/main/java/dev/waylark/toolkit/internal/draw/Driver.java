package dev.waylark.toolkit.internal.draw;

/** The hold that EGL or Vulkan has on a surface, during which nothing else commits it. */
public interface Driver {
    /** The API's name, for messages. */
    String api();

    /** The name of the class through which the program ends the hold, for messages. */
    String handle();

    /** Requests follow that belong together, and that no commit of the driver's may come between. */
    default void beginChange() {}

    /** The change, if there was one, is whole. */
    default void endChange(boolean shown) {}

    /** The surface has this size from the driver's next frame on. A bare one must have no backdrop. */
    default void fit(Extent extent, boolean bare) {}

    /** Ends the hold, and tells whether this call did. Any thread may call it. */
    boolean release();
}
