package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import org.jspecify.annotations.Nullable;

/**
 * What the events of tools and pads have in common. An event is valid only during the call that delivers it, because the
 * same object carries the next one. Only the toolkit implements these interfaces, and they may gain methods.
 */
public interface TabletEvent {
    /**
     * {@return the window, popup or layer surface that it happened on} It is null on any other surface, and if the
     * {@link Tablets} were opened without a toolkit.
     */
    @Nullable
    AppSurface surface();

    /** {@return the protocol object of that surface or any other, or null if that is another library's and not borrowed} */
    @Nullable
    WlSurface wlSurface();

    /** {@return when, on the clock of {@link dev.waylark.toolkit.InputEvent#timeNanos()} and in whole milliseconds} */
    long timeNanos();

    /**
     * {@return whether the toolkit ended a contact or a press whose real end will never arrive} That happens when focus
     * is lost or a device is removed. A program should let go of its state, but not take the event for a click.
     */
    boolean isSynthetic();
}
