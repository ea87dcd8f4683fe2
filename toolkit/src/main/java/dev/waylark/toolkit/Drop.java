package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataOffer;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A drag over one of this toolkit's surfaces, from this program or another. It is for the dispatching thread.
 *
 * {@snippet :
 * toolkit.input().addListener(new InputListener() {
 *     @Override public void dragEntered(Drop drop) { drop.accept(Content.FILES); }
 *     @Override public void dropped(Drop drop) { drop.readFiles().thenAccept(System.out::println); }
 * });
 * }
 *
 * <p>Once {@link InputListener#dropped} has returned and every read has ended, the toolkit tells the source that the
 * drop is done. If a read failed it cancels the drop instead, so the source of a move keeps its data. After that, or
 * after the drag has left, nothing is on offer and the methods that answer the source do nothing.
 */
public final class Drop extends ContentOffer {
    private final RemoteOffer offer;
    private final WlDataOffer wlDataOffer;
    private final AppSurface surface;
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

    Drop(Seat seat, RemoteOffer offer, AppSurface surface, int serial) {
        super(seat);
        this.offer = offer;
        this.wlDataOffer = (WlDataOffer) offer.proxy;
        this.surface = surface;
        this.serial = serial;
        offer.drop = this;
    }

    /** {@return the protocol object, whose listener is the toolkit's} */
    public WlDataOffer wlDataOffer() {
        return wlDataOffer;
    }

    /** {@return the surface that the drag is over} */
    public AppSurface surface() {
        return surface;
    }

    /** {@return the distance from the surface's left edge, in logical units} */
    public double x() {
        return x;
    }

    /** {@return the distance from the surface's top edge, in logical units} */
    public double y() {
        return y;
    }

    @Override
    public List<String> mimeTypes() {
        return wlDataOffer.isClosed() ? List.of() : offer.mimeTypes();
    }

    /** {@return the actions that the source allows} */
    public DndAction sourceActions() {
        return hasActions() ? offer.sourceActions : DndAction.COPY;
    }

    /** {@return the one action that a drop would have, or had, as the compositor chose it; {@code NONE} if none fits} */
    public DndAction action() {
        return hasActions() ? offer.action : acceptedType == null ? DndAction.NONE : DndAction.COPY;
    }

    /**
     * Accepts a copy. The answer stands until it is changed, and repeating it costs nothing.
     *
     * @param mimeType the type that will be read; {@link Content#TEXT} stands for any that {@link #readText()} reads
     * @return false, with the answer unchanged, if that type is not on offer
     */
    public boolean accept(String mimeType) {
        return accept(mimeType, DndAction.COPY, DndAction.COPY);
    }

    /**
     * Accepts with a choice of actions. After a drop whose action is {@code ASK}, this gives the user's answer.
     *
     * @param mimeType as for {@link #accept(String)}
     * @param actions those that this program can take
     * @param preferred the one of them to take unless the user's modifiers choose another
     * @return false, with the answer unchanged, if that type is not on offer or, after {@code ASK}, that action is not
     * @throws IllegalArgumentException if the preferred action is not one of the actions, or any is unknown
     */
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

    /** Refuses, as over a part of the surface that takes no drops. After the drop this is {@link #cancel()}. */
    public void reject() {
        if (dropped) {
            cancel();
        } else if (!wlDataOffer.isClosed()) {
            answer(null, DndAction.NONE, DndAction.NONE);
        }
    }

    /** Keeps the drop open after the listener returns, as for asking the user, until {@link #finish()} or {@link #cancel()}. */
    public void keep() {
        kept = true;
    }

    /** Ends a drop that was {@linkplain #keep() kept}, as soon as the reads under way have ended. */
    public void finish() {
        kept = false;
        settle();
    }

    /** Ends the drop as one that did not happen. */
    public void cancel() {
        wlDataOffer.close();
        seat.dataDevice.drops.remove(this);
    }

    @Override
    public String toString() {
        return "Drop[" + mimeTypes() + " at " + x + ", " + y + ", action " + action() + "]";
    }

    @Override
    @Nullable
    Content own() {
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

    void actionChanged() {
        if (!dropped) {
            seat.fire(InputSignal.DRAG_MOVED, this);
        }
    }

    void left() {
        seat.fire(InputSignal.DRAG_LEFT, this);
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
        boolean heard = seat.fire(InputSignal.DROPPED, this);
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
