package dev.waylark.toolkit.internal.transfer;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.cursor.Cursors;
import dev.waylark.toolkit.internal.input.DragWatch;
import dev.waylark.toolkit.internal.input.InputSignal;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.surface.Surfaces;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A seat's end of the core protocol's clipboard, and of drags in both directions. The primary selection ends with it. */
public final class DataDevice extends SelectionDevice implements WlDataDevice.Listener, DragWatch {
    /** The version that brought actions, and word of how a drag ends. */
    static final int ACTIONS_SINCE = 3;

    private final Surfaces surfaces;
    private final Cursors cursors;
    private final Exchange.Naming naming;
    private final PrimaryDevice primary;

    /** Drags that this program started, and drops that it still reads. Either can outlast the next one's start. */
    private final List<DragSource> drags = new ArrayList<>();

    private final List<DropTarget> drops = new ArrayList<>();

    private final @Nullable WlDataDevice device;
    private @Nullable DropTarget hovering;
    /** The offer of a drag over a surface that is not the program's, such as a title bar. Weston cancels the drag if that is destroyed. */
    private @Nullable RemoteOffer passing;

    DataDevice(SeatDevices seat, Exchange exchange, Surfaces surfaces, Cursors cursors, Exchange.Naming naming) {
        super(seat, exchange, naming, false);
        this.surfaces = surfaces;
        this.cursors = cursors;
        this.naming = naming;
        WlDataDeviceManager manager = exchange.dataDevices();
        device = manager == null ? null : manager.getDataDevice(seat.wlSeat());
        primary = new PrimaryDevice(seat, exchange, naming);
        if (device != null) {
            device.setListener(this);
        }
    }

    public PrimaryDevice primary() {
        return primary;
    }

    static void checkActions(DndAction actions) {
        if (actions.value() == 0 || !actions.isKnown()) {
            throw new IllegalArgumentException("The actions must be some of COPY, MOVE and ASK, but are " + actions);
        }
    }

    @Override
    WaylandInterface<?> manager() {
        return WlDataDeviceManager.INTERFACE;
    }

    @Override
    public @Nullable WlDataDevice device() {
        return device;
    }

    @Override
    WaylandProxy select(List<String> mimeTypes, Selection.Source listener, int serial) {
        WlDataSource source = createSource(mimeTypes);
        source.setListener(listener);
        requireNonNull(device).setSelection(source, serial);
        return source;
    }

    @Override
    void unselect() {
        requireNonNull(device).setSelection(null, seat.serials().input());
    }

    public DragSource startDrag(Payload content, DndAction actions, Cursor icon) {
        checkActions(actions);
        if (device == null) {
            throw Globals.missing(manager(), "start a drag", "supportsClipboard()");
        }
        boolean byTouch = !seat.pointer().holdsButton();
        Surface origin = byTouch ? seat.touch().newestTarget() : seat.pointer().focus();
        if (origin == null) {
            throw new IllegalStateException("Cannot start a drag: no button or finger is held on "
                    + seat.reporter().seat());
        }
        origin.requireOpen("direct input on");
        for (DragSource earlier : List.copyOf(drags)) {
            earlier.cancelUnlessDropped();
        }
        WlDataSource source = createSource(content.mimeTypes());
        DragSource drag = new DragSource(this, content, source, byTouch);
        drags.add(drag);
        int serial = byTouch ? seat.touch().newestSerial() : seat.pointer().grabSerial();
        drag.start(cursors.ofDrag(device, source, origin.wlSurface()), origin, actions, icon, serial);
        return drag;
    }

    /** Tells whether the drag had not ended before. */
    boolean forget(DragSource drag) {
        return drags.remove(drag);
    }

    void forget(DropTarget drop) {
        drops.remove(drop);
    }

    @Override
    public void pointerTaken() {
        if (!drags.isEmpty()) {
            drags.getLast().began();
        }
    }

    @Override
    public void inputReleased() {
        if (!drags.isEmpty()) {
            drags.getLast().cancelUnlessBegun();
        }
    }

    @Override
    public void unplugged() {
        leave();
    }

    @Override
    public void close() {
        for (DragSource drag : List.copyOf(drags)) {
            drag.cancel();
        }
        for (DropTarget drop : List.copyOf(drops)) {
            drop.cancel();
        }
        selection.close();
        primary.selection.close();
    }

    @Override
    public void dataOffer(WlDataOffer offer) {
        offer.setListener(introduce(offer));
    }

    @Override
    public void selection(@Nullable WlDataOffer offer) {
        selection.offered(offer);
    }

    @Override
    public void enter(int serial, @Nullable WlSurface wlSurface, double x, double y, @Nullable WlDataOffer named) {
        leave();
        pointerTaken();
        RemoteOffer offer = claim(named);
        Surface surface = surfaces.find(wlSurface);
        if (offer != null && surface == null) {
            passing = offer;
        } else if (offer != null && surface != null) {
            DropTarget drop = new DropTarget(this, offer, surface, serial, naming);
            drop.moveTo(x, y);
            drops.add(drop);
            hovering = drop;
            seat.reporter().fire(InputSignal.DRAG_ENTERED, drop.face());
        }
    }

    @Override
    public void motion(int time, double x, double y) {
        if (hovering != null) {
            hovering.moveTo(x, y);
            hovering.repeatAcceptance();
            seat.reporter().fire(InputSignal.DRAG_MOVED, hovering.face());
        }
    }

    @Override
    public void leave() {
        if (passing != null) {
            passing.proxy.close();
            passing = null;
        }
        DropTarget drop = hovering;
        hovering = null;
        if (drop != null) {
            drop.left();
        }
    }

    /** The leave that follows must not end the offer, which is still being read. */
    @Override
    public void drop() {
        DropTarget drop = hovering;
        hovering = null;
        if (drop != null) {
            drop.dropped();
        }
    }

    private WlDataSource createSource(List<String> mimeTypes) {
        WlDataSource source = requireNonNull(exchange.dataDevices()).createDataSource();
        mimeTypes.forEach(source::offer);
        return source;
    }
}
