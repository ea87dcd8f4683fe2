package dev.waylark.toolkit.outputmanagement;

import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputModeV1;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A resolution and refresh rate that a {@link Head} offers. Immutable, and equal across snapshots until it changes. */
public final class HeadMode {
    private final ZwlrOutputModeV1 proxy;
    private final int width;
    private final int height;
    private final int refreshMillihertz;
    private final boolean preferred;

    HeadMode(ZwlrOutputModeV1 proxy, int width, int height, int refreshMillihertz, boolean preferred) {
        this.proxy = proxy;
        this.width = width;
        this.height = height;
        this.refreshMillihertz = refreshMillihertz;
        this.preferred = preferred;
    }

    /** {@return the width in the monitor's own pixels, before any rotation} */
    public int width() {
        return width;
    }

    /** {@return the height in the monitor's own pixels, before any rotation} */
    public int height() {
        return height;
    }

    /** {@return the refresh rate in thousandths of a hertz, or 0 if it has no fixed one} */
    public int refreshMillihertz() {
        return refreshMillihertz;
    }

    /** {@return whether the monitor works best in this mode} */
    public boolean isPreferred() {
        return preferred;
    }

    /** {@return the protocol object, which the manager closes when the mode goes away} */
    public ZwlrOutputModeV1 zwlrOutputModeV1() {
        return proxy;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof HeadMode that
                && proxy.equals(that.proxy)
                && width == that.width
                && height == that.height
                && refreshMillihertz == that.refreshMillihertz
                && preferred == that.preferred;
    }

    @Override
    public int hashCode() {
        return Objects.hash(proxy, width, height, refreshMillihertz, preferred);
    }

    @Override
    public String toString() {
        return width + "x" + height + (refreshMillihertz == 0 ? "" : " at " + refreshMillihertz / 1000.0 + " Hz")
                + (preferred ? " (preferred)" : "");
    }
}
