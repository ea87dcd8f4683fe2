package dev.waylark.toolkit.internal.transfer;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.toolkit.Content;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.internal.input.InputSignal;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A drag over one of the program's surfaces: the answers to its source, and its end once every read is done. */
public final class DropTarget extends Offer {
    private final DataDevice device;
    private final Drop face;
    private final RemoteOffer offer;
    private final WlDataOffer wlDataOffer;
    private final Surface surface;
    private final int serial;
    private double x;
    private double y;
    private @Nullable String acceptedType;
    private int acceptedActions;
    private int preferredAction;
    private boolean dropped;
    private boolean kept;
    private boolean failed;

    /** The reads under way, and the listeners' call. */
    private int holds;

    DropTarget(DataDevice device, RemoteOffer offer, Surface surface, int serial, Exchange.Naming naming) {
        super(device);
        this.device = device;
        this.offer = offer;
        this.wlDataOffer = (WlDataOffer) offer.proxy;
        this.surface = surface;
        this.serial = serial;
        offer.drop = this;
        face = naming.drop(this);
    }

    @Override
    public Drop face() {
        return face;
    }

    public WlDataOffer wlDataOffer() {
        return wlDataOffer;
    }

    public Surface surface() {
        return surface;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    @Override
    public List<String> mimeTypes() {
        return wlDataOffer.isClosed() ? List.of() : offer.mimeTypes();
    }

    public DndAction sourceActions() {
        return hasActions() ? offer.sourceActions : DndAction.COPY;
    }

    public DndAction action() {
        return hasActions() ? offer.action : acceptedType == null ? DndAction.NONE : DndAction.COPY;
    }

    public boolean accept(String mimeType, DndAction actions, DndAction preferred) {
        DataDevice.checkActions(actions);
        if (Integer.bitCount(preferred.value()) != 1 || !actions.contains(preferred)) {
            throw new IllegalArgumentException("The preferred action must be one of " + actions + ", not " + preferred);
        }
        String type = mimeType.equals(Content.TEXT) && !mimeTypes().contains(mimeType) ? textType() : mimeType;
        boolean asked = dropped && offer.action.equals(DndAction.ASK);
        if (type == null
                || !mimeTypes().contains(type)
                || (asked && !sourceActions().contains(preferred))) {
            return false;
        }
        if (asked || !dropped) {
            answer(type, actions, preferred);
        }
        if (asked) {
            offer.action = preferred;
        }
        return true;
    }

    public void reject() {
        if (dropped) {
            cancel();
        } else if (!wlDataOffer.isClosed()) {
            answer(null, DndAction.NONE, DndAction.NONE);
        }
    }

    public void keep() {
        kept = true;
    }

    public void finish() {
        kept = false;
        settle();
    }

    public void cancel() {
        wlDataOffer.close();
        device.forget(this);
    }

    @Override
    @Nullable
    Payload own() {
        return null;
    }

    @Override
    RemoteOffer remote() {
        return offer;
    }

    @Override
    void readStarted() {
        holds++;
    }

    @Override
    void readEnded(boolean succeeded) {
        holds--;
        failed |= dropped && !succeeded;
        settle();
    }

    @Override
    void readRefused() {
        failed |= dropped;
    }

    void moveTo(double toX, double toY) {
        x = toX;
        y = toY;
    }

    /** KWin lets the late refusal of a window that the drag has already left replace our answer. */
    void repeatAcceptance() {
        if (acceptedType != null && !wlDataOffer.isClosed()) {
            wlDataOffer.accept(serial, acceptedType);
        }
    }

    void actionChanged() {
        if (!dropped) {
            seat.reporter().fire(InputSignal.DRAG_MOVED, face);
        }
    }

    void left() {
        seat.reporter().fire(InputSignal.DRAG_LEFT, face);
        cancel();
    }

    /** Compositors before version 3 drop whatever the answer was. */
    void dropped() {
        if (acceptedType == null || wlDataOffer.isClosed()) {
            left();
            return;
        }
        dropped = true;
        holds++;
        boolean heard = seat.reporter().fire(InputSignal.DROPPED, face);
        readEnded(heard);
    }

    private boolean hasActions() {
        return wlDataOffer.version() >= DataDevice.ACTIONS_SINCE;
    }

    private void answer(@Nullable String type, DndAction actions, DndAction preferred) {
        if (!Objects.equals(type, acceptedType)) {
            acceptedType = type;
            wlDataOffer.accept(serial, type);
        }
        if (hasActions() && (dropped || actions.value() != acceptedActions || preferred.value() != preferredAction)) {
            acceptedActions = actions.value();
            preferredAction = preferred.value();
            wlDataOffer.setActions(actions, preferred);
        }
    }

    /** Finishing with no action, or with {@code ASK} unanswered, would be a protocol error. */
    private void settle() {
        if (dropped && holds == 0 && !kept && !wlDataOffer.isClosed()) {
            if (!failed && (offer.action.equals(DndAction.COPY) || offer.action.equals(DndAction.MOVE))) {
                wlDataOffer.finish();
            }
            cancel();
        }
    }
}
