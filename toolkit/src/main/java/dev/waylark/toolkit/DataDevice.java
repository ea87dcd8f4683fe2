package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.protocol.wayland.WlSurface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A seat's end of the core protocol's clipboard, and of drags in both directions. */
final class DataDevice extends SelectionDevice implements WlDataDevice.Listener {
    /** The version that brought actions, and word of how a drag ends. */
    static final int ACTIONS_SINCE = 3;

    final Clipboard clipboard;

    /** Drags that this program started, and drops that it still reads. Either can outlast the next one's start. */
    final List<Drag> drags = new ArrayList<>();

    final List<Drop> drops = new ArrayList<>();

    private final @Nullable WlDataDevice device;
    private @Nullable Drop hovering;

    DataDevice(Seat seat) {
        super(seat);
        WlDataDeviceManager manager = seat.input.globals.dataDevices();
        device = manager == null ? null : manager.getDataDevice(seat.wlSeat());
        clipboard = new Clipboard(this, false);
        if (device != null) {
            device.setListener(this);
        }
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
    @Nullable
    WlDataDevice device() {
        return device;
    }

    @Override
    WaylandProxy select(List<String> mimeTypes, Clipboard.Source listener, int serial) {
        WlDataSource source = createSource(mimeTypes);
        source.setListener(listener);
        requireNonNull(device).setSelection(source, serial);
        return source;
    }

    @Override
    void unselect() {
        requireNonNull(device).setSelection(null, seat.lastInputSerial());
    }

    Drag startDrag(Content content, DndAction actions, Cursor icon) {
        requireNonNull(content, "content");
        checkActions(actions);
        if (device == null) {
            throw InputGlobals.missing(manager(), "start a drag", "supportsClipboard()");
        }
        Pointer pointer = seat.pointer();
        TouchEvent finger = pointer.held.isEmpty() ? seat.touch().newest() : null;
        AppSurface origin = finger != null ? finger.surface() : pointer.held.isEmpty() ? null : pointer.focus();
        if (origin == null) {
            throw new IllegalStateException("Cannot start a drag: no button or finger is held on " + seat);
        }
        seat.input.requireOwn(origin);
        for (Drag earlier : List.copyOf(drags)) {
            earlier.cancelUnlessDropped();
        }
        Drag drag = new Drag(seat, content, createSource(content.mimeTypes()), finger != null);
        drags.add(drag);
        drag.start(device, origin, actions, icon, finger != null ? finger.serial() : pointer.pressSerial);
        return drag;
    }

    /** The pointer left, which is how a compositor shows that it has begun a drag. */
    void pointerTaken() {
        if (!drags.isEmpty()) {
            drags.getLast().began();
        }
    }

    /** A real release arrived. If no drag had begun by then, the compositor has refused it without a word. */
    void inputReleased() {
        if (!drags.isEmpty()) {
            drags.getLast().cancelUnlessBegun();
        }
    }

    void close() {
        for (Drag drag : List.copyOf(drags)) {
            drag.cancel();
        }
        for (Drop drop : List.copyOf(drops)) {
            drop.cancel();
        }
        clipboard.close();
    }

    @Override
    public void dataOffer(WlDataOffer offer) {
        offer.setListener(introduce(offer));
    }

    @Override
    public void selection(@Nullable WlDataOffer offer) {
        clipboard.offered(offer);
    }

    @Override
    public void enter(int serial, @Nullable WlSurface wlSurface, double x, double y, @Nullable WlDataOffer named) {
        leave();
        pointerTaken();
        RemoteOffer offer = claim(named);
        AppSurface surface = seat.toolkit().surfaceOf(wlSurface);
        if (offer != null && surface == null) {
            offer.proxy.close();
        } else if (offer != null && surface != null) {
            Drop drop = new Drop(seat, offer, surface, serial);
            drop.moveTo(x, y);
            drops.add(drop);
            hovering = drop;
            seat.fire(InputSignal.DRAG_ENTERED, drop);
        }
    }

    @Override
    public void motion(int time, double x, double y) {
        if (hovering != null) {
            hovering.moveTo(x, y);
            seat.fire(InputSignal.DRAG_MOVED, hovering);
        }
    }

    @Override
    public void leave() {
        Drop drop = hovering;
        hovering = null;
        if (drop != null) {
            drop.left();
        }
    }

    /** The leave that follows must not end the offer, which is still being read. */
    @Override
    public void drop() {
        Drop drop = hovering;
        hovering = null;
        if (drop != null) {
            drop.dropped();
        }
    }

    private WlDataSource createSource(List<String> mimeTypes) {
        WlDataSource source = requireNonNull(seat.input.globals.dataDevices()).createDataSource();
        mimeTypes.forEach(source::offer);
        return source;
    }
}
