package dev.waylark.toolkit.outputmanagement;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputHeadV1;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputModeV1;
import dev.waylark.toolkit.Output;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A monitor, on or off, as it was at one moment. Immutable; {@link OutputManager#heads()} has the latest. */
public final class Head {
    /** Compositors keep scales in such parts, which a whole logical size only approximates. */
    private static final double SCALE_PARTS = 120;

    private final ZwlrOutputHeadV1 proxy;
    private final List<HeadMode> modes;
    private final @Nullable HeadMode mode;
    private final @Nullable ZwlrOutputModeV1 placeholder;
    private final String name;
    private final String description;
    private final String make;
    private final String model;
    private final String serialNumber;
    private final int physicalWidth;
    private final int physicalHeight;
    private final boolean enabled;
    private final int x;
    private final int y;
    private final WlOutput.Transform transform;
    private final double scale;
    private final boolean adaptiveSync;

    Head(HeadReader state) {
        proxy = state.proxy;
        modes = state.modes().stream().filter(each -> each.width() > 0).toList();
        placeholder = modes.isEmpty() && !state.modes().isEmpty()
                ? state.modes().getFirst().zwlrOutputModeV1()
                : null;
        mode = modes.isEmpty() ? null : state.currentMode();
        name = state.name;
        description = state.description;
        make = state.make;
        model = state.model;
        serialNumber = state.serialNumber;
        physicalWidth = state.physicalWidth;
        physicalHeight = state.physicalHeight;
        enabled = state.enabled;
        x = state.x;
        y = state.y;
        transform = state.transform;
        scale = state.scale;
        adaptiveSync = state.adaptiveSync;
    }

    private Head(Head reported, ZwlrOutputModeV1 onlyMode, Output output) {
        Output.Mode actual = output.mode();
        proxy = reported.proxy;
        placeholder = null;
        mode = new HeadMode(onlyMode, actual.width(), actual.height(), actual.refreshMillihertz(), false);
        modes = List.of(mode);
        name = reported.name;
        description = reported.description;
        make = reported.make;
        model = reported.model;
        serialNumber = reported.serialNumber;
        physicalWidth = reported.physicalWidth;
        physicalHeight = reported.physicalHeight;
        enabled = true;
        x = output.x();
        y = output.y();
        transform = output.transform();
        int logical = Math.max(1, Math.max(output.width(), output.height()));
        scale = Math.round(SCALE_PARTS * Math.max(actual.width(), actual.height()) / logical) / SCALE_PARTS;
        adaptiveSync = reported.adaptiveSync;
    }

    /** {@return a name such as {@code HDMI-A-1}, which is also that of its {@code wl_output}} */
    public String name() {
        return name;
    }

    /** {@return text for people, or an empty string} */
    public String description() {
        return description;
    }

    /** {@return the manufacturer, or an empty string} */
    public String make() {
        return make;
    }

    /** {@return the model, or an empty string} */
    public String model() {
        return model;
    }

    /** {@return the serial number, or an empty string} */
    public String serialNumber() {
        return serialNumber;
    }

    /** {@return the width of the panel in millimetres, or 0 if it is not known} */
    public int physicalWidth() {
        return physicalWidth;
    }

    /** {@return the height of the panel in millimetres, or 0 if it is not known} */
    public int physicalHeight() {
        return physicalHeight;
    }

    /** {@return whether it is part of the desktop; if not, its position, transform and scale mean nothing} */
    public boolean isEnabled() {
        return enabled;
    }

    /** {@return the logical position of the left edge} */
    public int x() {
        return x;
    }

    /** {@return the logical position of the top edge} */
    public int y() {
        return y;
    }

    /** {@return the rotation and flip} */
    public WlOutput.Transform transform() {
        return transform;
    }

    /** {@return pixels for each logical unit} */
    public double scale() {
        return scale;
    }

    /** {@return whether the refresh rate is variable; false also if the compositor does not say} */
    public boolean isAdaptiveSync() {
        return adaptiveSync;
    }

    /** {@return the modes on offer, unmodifiable; a virtual monitor may have none} */
    public List<HeadMode> modes() {
        return modes;
    }

    /** {@return the mode in use, or nothing if the head is disabled or has no modes} */
    public Optional<HeadMode> mode() {
        return Optional.ofNullable(mode);
    }

    /** {@return the protocol object, which the manager closes when the monitor is unplugged} */
    public ZwlrOutputHeadV1 zwlrOutputHeadV1() {
        return proxy;
    }

    @Override
    public String toString() {
        if (!enabled) {
            return "Head[" + name + ", disabled]";
        }
        return "Head[" + name + (mode == null ? "" : ", " + mode) + ", position " + x + "," + y + ", scale " + scale
                + ", transform " + transform + (adaptiveSync ? ", adaptive sync]" : "]");
    }

    /**
     * Sway 1.7 calls a nested or headless monitor disabled, with one mode of no size, while it is in use. Taking its
     * word would switch that monitor off with every configuration.
     */
    boolean mayHide(Output output) {
        return !enabled && placeholder != null && output.name().equals(name);
    }

    Head correctedBy(List<Output> outputs) {
        for (Output output : outputs) {
            if (placeholder != null && mayHide(output)) {
                return new Head(this, placeholder, output);
            }
        }
        return this;
    }
}
