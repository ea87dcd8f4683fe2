package dev.waylark.toolkit.tablet;

import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1;
import dev.waylark.protocol.cursorshape.v1.WpCursorShapeManagerV1;
import dev.waylark.protocol.tablet.v2.ZwpTabletToolV2;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** A tool's cursor, which has to be set anew with the serial of each approach. */
final class ToolCursor {
    /** A surface can be the cursor of only one tool, ever. */
    private static final Map<WlSurface, Object> USERS = Collections.synchronizedMap(new WeakHashMap<>());

    /** Stands for the tool in {@link #USERS}, where the tool itself would keep the surface alive. */
    private final Object identity = new Object();

    private final ZwpTabletToolV2 tool;
    private @Nullable WpCursorShapeDeviceV1 shapes;
    private WpCursorShapeDeviceV1.@Nullable Shape shape;
    private @Nullable WlSurface surface;
    private int hotspotX;
    private int hotspotY;
    private boolean chosen;
    private boolean near;
    private int serial;

    ToolCursor(ZwpTabletToolV2 tool) {

        this.tool = tool;
    }

    boolean setShape(WpCursorShapeDeviceV1.Shape wanted) {
        if (shapes == null && !tool.isClosed()) {
            tool.queue().tryBind(WpCursorShapeManagerV1.INTERFACE, 2).ifPresent(manager -> {
                shapes = manager.getTabletToolV2(tool);
                manager.close();
            });
        }
        boolean needsVersion2 = wanted.value() >= WpCursorShapeDeviceV1.Shape.DND_ASK_VALUE;
        if (shapes == null || !wanted.isKnown() || (needsVersion2 && shapes.version() < 2)) {
            return false;
        }
        shape = wanted;
        chosen = true;
        send();
        return true;
    }

    void setSurface(@Nullable WlSurface image, int x, int y) {
        if (image != null) {
            Extensions.requireUsable(image, tool.display());
            if (!USERS.computeIfAbsent(image, _ -> identity).equals(identity)) {
                throw new IllegalArgumentException(image + " has been another tool's cursor. Give each tool its own.");
            }
        }
        shape = null;
        surface = image;
        hotspotX = x;
        hotspotY = y;
        chosen = true;
        send();
    }

    void entered(int proximitySerial) {
        near = true;
        serial = proximitySerial;
        send();
    }

    void left() {
        near = false;
    }

    void close() {
        if (shapes != null) {
            shapes.close();
        }
    }

    private void send() {
        if (!near || !chosen || tool.isClosed()) {
            return;
        }
        if (shape != null && shapes != null) {
            shapes.setShape(serial, shape);
        } else if (surface == null || !surface.isClosed()) {
            tool.setCursor(serial, surface, hotspotX, hotspotY);
        }
    }
}
