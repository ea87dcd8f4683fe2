package dev.waylark.toolkit.outputmanagement;

import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputConfigurationHeadV1;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputConfigurationV1;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputHeadV1.AdaptiveSyncState;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What an {@link OutputConfiguration} asks of one head. What is not set stays as it is, a later value replaces an
 * earlier one, and the settings of a disabled head are not sent. It is used on the dispatching thread.
 */
public final class HeadConfiguration {
    /** The range of the wire's fixed-point numbers. */
    private static final double LEAST_SCALE = 1.0 / 256;

    private static final double MOST_SCALE = Integer.MAX_VALUE / 256.0;

    private final Head head;
    private final boolean hasAdaptiveSync;

    /** By property, since setting one twice is a protocol error. */
    private final Map<String, Setting> settings = new LinkedHashMap<>();

    private boolean enabled;
    private @Nullable HeadMode chosenMode;

    private record Setting(Object value, Consumer<ZwlrOutputConfigurationHeadV1> request) {}

    HeadConfiguration(Head head, boolean hasAdaptiveSync) {
        this.head = head;
        this.hasAdaptiveSync = hasAdaptiveSync;
        this.enabled = head.isEnabled();
    }

    /** {@return the head, as it was when the configuration began} */
    public Head head() {
        return head;
    }

    /**
     * Turns the head on or off.
     *
     * @param on whether it is to be part of the desktop
     * @return this
     */
    public HeadConfiguration enabled(boolean on) {
        enabled = on;
        return this;
    }

    /**
     * Chooses a mode, in place of any custom one.
     *
     * @param mode one of the head's {@link Head#modes()}
     * @return this
     * @throws IllegalArgumentException if it is not one of them
     */
    public HeadConfiguration mode(HeadMode mode) {
        if (!head.modes().contains(mode)) {
            throw new IllegalArgumentException(
                    mode + " is not a mode of " + head.name() + ". Choose one of its own: " + head.modes());
        }
        chosenMode = mode;
        return set("mode", mode, target -> target.setMode(mode.zwlrOutputModeV1()));
    }

    /**
     * Asks for a mode that the head does not list, in place of any that it does.
     *
     * @param width in the monitor's own pixels
     * @param height in the monitor's own pixels
     * @param refreshMillihertz the refresh rate in thousandths of a hertz, or 0 for any
     * @return this
     * @throws IllegalArgumentException if the size is not positive or the rate is negative
     */
    public HeadConfiguration customMode(int width, int height, int refreshMillihertz) {
        String text = width + "x" + height + " at " + refreshMillihertz + " mHz";
        if (width <= 0 || height <= 0 || refreshMillihertz < 0) {
            throw new IllegalArgumentException("A mode needs a positive size and a rate of 0 or more, but is " + text);
        }
        chosenMode = null;
        return set("mode", text, target -> target.setCustomMode(width, height, refreshMillihertz));
    }

    /**
     * Places the head on the desktop.
     *
     * @param x the logical position of the left edge
     * @param y the logical position of the top edge
     * @return this
     */
    public HeadConfiguration position(int x, int y) {
        return set("position", x + "," + y, target -> target.setPosition(x, y));
    }

    /**
     * Rotates or flips the head.
     *
     * @param transform how
     * @return this
     * @throws IllegalArgumentException if the protocol has no such transform
     */
    public HeadConfiguration transform(WlOutput.Transform transform) {
        if (!transform.isKnown()) {
            throw new IllegalArgumentException(transform + " is no transform. Use a constant of WlOutput.Transform.");
        }
        return set("transform", transform, target -> target.setTransform(transform));
    }

    /**
     * Scales the head.
     *
     * @param scale pixels for each logical unit, which travels in steps of 1/256
     * @return this
     * @throws IllegalArgumentException if it is below one such step, or too large to send
     */
    public HeadConfiguration scale(double scale) {
        if (!(scale >= LEAST_SCALE && scale <= MOST_SCALE)) {
            throw new IllegalArgumentException(
                    "A scale must be from 1/256 to " + (int) MOST_SCALE + ", but is " + scale);
        }
        return set("scale", scale, target -> target.setScale(scale));
    }

    /**
     * Turns variable refresh on or off.
     *
     * @param on whether the monitor is to wait for frames
     * @return this
     * @throws UnsupportedOperationException unless {@link OutputManager#supportsAdaptiveSync()}
     */
    public HeadConfiguration adaptiveSync(boolean on) {
        if (!hasAdaptiveSync) {
            throw new UnsupportedOperationException("Adaptive sync needs version 4 of zwlr_output_manager_v1, which"
                    + " this compositor lacks. Ask supportsAdaptiveSync() first.");
        }
        AdaptiveSyncState state = on ? AdaptiveSyncState.ENABLED : AdaptiveSyncState.DISABLED;
        return set("adaptive sync", on, target -> target.setAdaptiveSync(state));
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", "HeadConfiguration[", "]");
        text.add(head.name()).add(enabled ? "enabled" : "disabled");
        settings.forEach((property, setting) -> text.add(property + " " + setting.value()));
        return text.toString();
    }

    boolean lostItsMode() {
        return enabled && chosenMode != null && chosenMode.zwlrOutputModeV1().isClosed();
    }

    void addTo(ZwlrOutputConfigurationV1 configuration) {
        if (!enabled) {
            configuration.disableHead(head.zwlrOutputHeadV1());
            return;
        }
        // It has no destructor and no events, so closing it only frees our side.
        try (ZwlrOutputConfigurationHeadV1 target = configuration.enableHead(head.zwlrOutputHeadV1())) {
            settings.values().forEach(setting -> setting.request().accept(target));
        }
    }

    private HeadConfiguration set(String property, Object value, Consumer<ZwlrOutputConfigurationHeadV1> request) {
        settings.put(property, new Setting(value, request));
        return this;
    }
}
