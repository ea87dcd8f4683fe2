package dev.waylark.toolkit.internal.surface;

import dev.waylark.protocol.wayland.WlSeat;

/** What gives a {@link Surface} its place on the screen. It reports the compositor's word to {@link Surface#configure}. */
public interface Role {
    /** Whether its protocol objects exist, so that the surface is shown or a configure is to come. */
    boolean isActive();

    /** Destroys those objects, which takes the surface off the screen. It is called on closing too, active or not. */
    void withdraw();

    /** Some monitor came, went or changed. */
    default void outputsChanged() {}

    /** The surface has a new scale, and no listener has heard yet. */
    default void rescaled() {}

    /** Whether the surface is a menu that this seat holds open. */
    default boolean grabs(WlSeat seat) {
        return false;
    }

    /** Whether a modal dialog stands in front of the surface. */
    default boolean isBlocked() {
        return false;
    }

    /** Whether the surface has its parent's scale, and is hidden with it instead of being dismissed. */
    default boolean isPart() {
        return false;
    }

    /** Whether a commit of any size but the configured one may be fatal. */
    default boolean needsExactSize() {
        return false;
    }

    /** The parent of a part may have been shown or rescaled, and no listener has heard yet. */
    default void parentChanged() {}

    /** Whether the compositor puts black behind the surface. */
    default boolean isFullscreen() {
        return false;
    }
}
