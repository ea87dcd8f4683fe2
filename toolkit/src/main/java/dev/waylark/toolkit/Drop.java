package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.toolkit.internal.transfer.DropTarget;
import java.util.List;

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
    private final DropTarget target;

    Drop(DropTarget target) {
        super(target);
        this.target = target;
    }

    /** {@return the protocol object, whose listener is the toolkit's} */
    public WlDataOffer wlDataOffer() {
        return target.wlDataOffer();
    }

    /** {@return the surface that the drag is over} */
    public AppSurface surface() {
        return target.surface().face();
    }

    /** {@return the distance from the surface's left edge, in logical units} */
    public double x() {
        return target.x();
    }

    /** {@return the distance from the surface's top edge, in logical units} */
    public double y() {
        return target.y();
    }

    @Override
    public List<String> mimeTypes() {
        return target.mimeTypes();
    }

    /** {@return the actions that the source allows} */
    public DndAction sourceActions() {
        return target.sourceActions();
    }

    /** {@return the one action that a drop would have, or had, as the compositor chose it; {@code NONE} if none fits} */
    public DndAction action() {
        return target.action();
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
        return target.accept(mimeType, actions, preferred);
    }

    /** Refuses, as over a part of the surface that takes no drops. After the drop this is {@link #cancel()}. */
    public void reject() {
        target.reject();
    }

    /** Keeps the drop open after the listener returns, as for asking the user, until {@link #finish()} or {@link #cancel()}. */
    public void keep() {
        target.keep();
    }

    /** Ends a drop that was {@linkplain #keep() kept}, as soon as the reads under way have ended. */
    public void finish() {
        target.finish();
    }

    /** Ends the drop as one that did not happen. */
    public void cancel() {
        target.cancel();
    }

    @Override
    public String toString() {
        return "Drop[" + mimeTypes() + " at " + x() + ", " + y() + ", action " + action() + "]";
    }
}
