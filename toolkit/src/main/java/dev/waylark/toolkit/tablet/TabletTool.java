package dev.waylark.toolkit.tablet;

import static java.util.Objects.requireNonNull;

import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1;
import dev.waylark.protocol.tablet.v2.ZwpTabletToolV2;
import dev.waylark.protocol.wayland.WlSurface;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.OptionalLong;
import java.util.Set;

/**
 * A pen, an eraser, an airbrush or the like. The two ends of a pen are two tools. Its description stays readable after it
 * is removed, and setting its cursor then does nothing.
 */
public final class TabletTool {
    final ToolSampler sampler;
    final ToolCursor cursor;
    final Set<ZwpTabletToolV2.Capability> capabilities = new LinkedHashSet<>();
    ZwpTabletToolV2.Type type = ZwpTabletToolV2.Type.PEN;
    OptionalLong hardwareSerial = OptionalLong.empty();
    OptionalLong wacomId = OptionalLong.empty();
    boolean announced;

    private final Tablets owner;
    private final ZwpTabletToolV2 proxy;

    TabletTool(Tablets owner, ZwpTabletToolV2 proxy) {
        this.owner = owner;
        this.proxy = proxy;
        cursor = new ToolCursor(proxy);
        sampler = new ToolSampler(owner, this);
        proxy.setListener(sampler);
    }

    /** {@return what kind of tool it is} */
    public ZwpTabletToolV2.Type type() {
        return type;
    }

    /** {@return the axes that it has besides its position; unmodifiable} */
    public Set<ZwpTabletToolV2.Capability> capabilities() {
        return Collections.unmodifiableSet(capabilities);
    }

    /**
     * Asks about one axis, without allocating.
     *
     * @param capability the axis
     * @return whether the tool has it; if not, it reads as 0
     */
    public boolean has(ZwpTabletToolV2.Capability capability) {
        return capabilities.contains(capability);
    }

    /** {@return the number that tells this physical tool from all others, if it has one} */
    public OptionalLong hardwareSerial() {
        return hardwareSerial;
    }

    /** {@return Wacom's number for the model, if it has one} */
    public OptionalLong wacomId() {
        return wacomId;
    }

    /** {@return the latest sample, for programs that poll; the object is the same every time} */
    public ToolSample sample() {
        return sampler.sample;
    }

    /**
     * Shows one of the compositor's cursors whenever this tool is over one of the program's surfaces.
     *
     * @param shape which
     * @return false, with nothing changed, if the compositor has no {@code wp_cursor_shape_manager_v1} with that shape
     */
    public boolean setCursor(WpCursorShapeDeviceV1.Shape shape) {
        return cursor.setShape(requireNonNull(shape, "shape"));
    }

    /**
     * Shows an image whenever this tool is over one of the program's surfaces.
     *
     * @param surface a surface with no other role, which stays the caller's to draw in and close
     * @param hotspotX where the tip is in it, from the left
     * @param hotspotY from the top
     * @throws IllegalArgumentException if the surface has been another tool's cursor, or is another display's
     * @throws IllegalStateException if the surface is closed
     */
    public void setCursor(WlSurface surface, int hotspotX, int hotspotY) {
        cursor.setSurface(requireNonNull(surface, "surface"), hotspotX, hotspotY);
    }

    /** Shows no cursor while this tool is over one of the program's surfaces. */
    public void hideCursor() {
        cursor.setSurface(null, 0, 0);
    }

    /** {@return whether the compositor forgot it, or its {@link Tablets} closed} */
    public boolean isRemoved() {
        return proxy.isClosed();
    }

    /** {@return the protocol object, which the helper owns and listens to} */
    public ZwpTabletToolV2 zwpTabletToolV2() {
        return proxy;
    }

    @Override
    public String toString() {
        return "TabletTool[" + type + " with " + capabilities + (isRemoved() ? ", removed]" : "]");
    }

    void remove() {
        sampler.abandon();
        cursor.close();
        proxy.close();
        if (owner.tools.remove(this) && announced) {
            owner.listeners.deliver(TabletListener::toolRemoved, this);
        }
    }
}
