package dev.waylark.toolkit.internal.cursor;

import dev.waylark.protocol.cursorshape.v1.WpCursorShapeDeviceV1;
import dev.waylark.protocol.cursorshape.v1.WpCursorShapeManagerV1;
import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.ShmBuffer;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.loop.Globals;
import java.lang.foreign.MemorySegment;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shows a {@link Cursor} for one device: as a shape if the compositor can draw it, and otherwise on a surface of its
 * own. A subclass gives that surface its role.
 */
public abstract class CursorView {
    private static final int LAST_SHAPE_OF_VERSION_1 = 34;
    private static final int BUFFER_SCALE_SINCE = 3;
    private static final int OFFSET_SINCE = 5;
    private static final long SHORTEST_FRAME_MILLIS = 10;

    private final Cursors cursors;
    private final Globals globals;
    private @Nullable WpCursorShapeDeviceV1 shapes;
    private @Nullable WlSurface surface;
    private @Nullable ShmBuffer image;
    private @Nullable Cursor shown;
    private int serial;
    private int scale;

    /** Where the cursor on show came from, if from a theme. */
    private @Nullable CursorThemes source;

    private List<CursorTheme.Frame> frames = List.of();
    private int frame;
    private long deadline = Long.MAX_VALUE;

    CursorView(Cursors cursors, Globals globals) {
        this.cursors = cursors;
        this.globals = globals;
    }

    /** Gives a surface the role, or hides the cursor. The serial is the one given to {@link #show}. */
    abstract void assign(int serial, @Nullable WlSurface picture, int hotspotX, int hotspotY);

    /** Null for a role that takes no shapes. */
    abstract @Nullable WpCursorShapeDeviceV1 createShapeDevice(WpCursorShapeManagerV1 manager);

    /** Shows a cursor, or its next frame if one is due. Otherwise it sends nothing, so it can be called at any time. */
    public final void show(Cursor cursor, int enterSerial, double surfaceScale) {
        int wholeScale = Math.max(1, (int) Math.ceil(surfaceScale));
        boolean sameTheme = source == null || source.equals(cursors.themes());
        if (cursor.equals(shown) && enterSerial == serial && wholeScale == scale && sameTheme) {
            if (deadline != Long.MAX_VALUE && System.nanoTime() - deadline >= 0) {
                showFrame((frame + 1) % frames.size());
            }
            return;
        }
        shown = cursor;
        serial = enterSerial;
        scale = wholeScale;
        source = null;
        deadline = Long.MAX_VALUE;
        CursorSpec spec = cursors.specOf(cursor);
        if (cursor.equals(Cursor.HIDDEN)) {
            assign(serial, null, 0, 0);
        } else if (spec.image() != null) {
            showImage(spec.image());
        } else if (!showShape(spec.shape())) {
            source = cursors.themes();
            frames = source.frames(spec, scale);
            if (frames.isEmpty()) {
                assign(serial, null, 0, 0);
            } else {
                showFrame(0);
            }
        }
    }

    /** When {@link #show} has a next frame to show, or {@code Long.MAX_VALUE}. */
    public final long deadline() {
        return deadline;
    }

    /** The device has left, so the cursor is no longer ours to set. */
    public final void forget() {
        shown = null;
        deadline = Long.MAX_VALUE;
    }

    public final void close() {
        forget();
        if (shapes != null) {
            shapes.close();
        }
        if (surface != null) {
            surface.close();
        }
        if (image != null) {
            image.wlBuffer().close();
        }
    }

    private boolean showShape(int shape) {
        if (shape != 0 && shapes == null && globals.offers("wp_cursor_shape_manager_v1")) {
            shapes = createShapeDevice(globals.get(WpCursorShapeManagerV1.INTERFACE, 2));
        }
        if (shapes == null || shape == 0 || (shape > LAST_SHAPE_OF_VERSION_1 && shapes.version() < 2)) {
            return false;
        }
        shapes.setShape(serial, WpCursorShapeDeviceV1.Shape.of(shape));
        return true;
    }

    private void showImage(CursorSpec.Image picture) {
        ShmBuffer old = image;
        image = ShmBuffer.create(globals.shm(), picture.width(), picture.height(), WlShm.Format.ARGB8888);
        image.pixels().copyFrom(MemorySegment.ofArray(picture.pixels()));
        commit(image.wlBuffer(), picture.scale(), picture.hotspotX(), picture.hotspotY());
        if (old != null) {
            old.close();
        }
    }

    private void showFrame(int index) {
        frame = index;
        CursorTheme.Frame next = frames.get(index);
        int frameScale = cursors.themes().scaleOf(next, scale);
        commit(next.buffer(), frameScale, next.hotspotX() / frameScale, next.hotspotY() / frameScale);
        if (frames.size() > 1) {
            deadline = System.nanoTime() + Math.max(SHORTEST_FRAME_MILLIS, next.delayMillis()) * 1_000_000;
        }
    }

    private void commit(WlBuffer buffer, int bufferScale, int hotspotX, int hotspotY) {
        if (surface == null) {
            surface = globals.compositor().createSurface();
        }
        assign(serial, surface, hotspotX, hotspotY);
        attach(surface, buffer, hotspotX, hotspotY);
        if (surface.version() >= BUFFER_SCALE_SINCE) {
            surface.setBufferScale(bufferScale);
        }
        surface.damage(0, 0, Integer.MAX_VALUE, Integer.MAX_VALUE);
        surface.commit();
    }

    void attach(WlSurface picture, WlBuffer buffer, int hotspotX, int hotspotY) {
        picture.attach(buffer, 0, 0);
    }

    /** A pointer's cursor. */
    static final class OfPointer extends CursorView {
        private final WlPointer pointer;

        OfPointer(Cursors cursors, Globals globals, WlPointer pointer) {
            super(cursors, globals);
            this.pointer = pointer;
        }

        @Override
        void assign(int serial, @Nullable WlSurface picture, int hotspotX, int hotspotY) {
            pointer.setCursor(serial, picture, hotspotX, hotspotY);
        }

        @Override
        WpCursorShapeDeviceV1 createShapeDevice(WpCursorShapeManagerV1 manager) {
            return manager.getPointer(pointer);
        }
    }

    /** A drag's icon, which gets its role as the drag starts, and so is shown once. */
    static final class OfDrag extends CursorView {
        private final WlDataDevice device;
        private final WlDataSource source;
        private final WlSurface origin;

        OfDrag(Cursors cursors, Globals globals, WlDataDevice device, WlDataSource source, WlSurface origin) {
            super(cursors, globals);
            this.device = device;
            this.source = source;
            this.origin = origin;
        }

        @Override
        void assign(int serial, @Nullable WlSurface picture, int hotspotX, int hotspotY) {
            device.startDrag(source, origin, picture, serial);
        }

        @Override
        @Nullable
        WpCursorShapeDeviceV1 createShapeDevice(WpCursorShapeManagerV1 manager) {
            return null;
        }

        /** This role has no hotspot, so the picture is moved instead. */
        @Override
        void attach(WlSurface picture, WlBuffer buffer, int hotspotX, int hotspotY) {
            if (picture.version() >= OFFSET_SINCE) {
                picture.attach(buffer, 0, 0);
                picture.offset(-hotspotX, -hotspotY);
            } else {
                picture.attach(buffer, -hotspotX, -hotspotY);
            }
        }
    }
}
