package dev.waylark.toolkit;

import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.toolkit.internal.transfer.DragSource;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A drag that this program {@linkplain Seat#startDrag started}. It is for the dispatching thread, and ends by itself. */
public final class Drag {
    private final DragSource source;
    private final Content content;

    Drag(DragSource source, Content content) {
        this.source = source;
        this.content = content;
    }

    /** {@return the protocol object, whose listener is the toolkit's} */
    public WlDataSource wlDataSource() {
        return source.wlDataSource();
    }

    /** {@return what is dragged} */
    public Content content() {
        return content;
    }

    /** {@return the type that the target under the drag would take, or null} */
    public @Nullable String acceptedType() {
        return source.acceptedType();
    }

    /** {@return the action that a drop would have now} */
    public DndAction action() {
        return source.action();
    }

    /** {@return whether the user has let go, after which the target may still be reading} */
    public boolean isDropped() {
        return source.isDropped();
    }

    /**
     * Tells how the drag ends. Before version 3 of the data device a compositor does not say, and the result is
     * {@code NONE} when the next drag starts.
     *
     * @return completed on the dispatching thread with {@code COPY}, with {@code MOVE}, after which the program should
     *     delete the original, or with {@code NONE} if the drag was refused or cancelled
     */
    public CompletableFuture<DndAction> result() {
        return source.result();
    }

    /** Cancels the drag, unless it has ended. */
    public void cancel() {
        source.cancel();
    }

    @Override
    public String toString() {
        String state = wlDataSource().isClosed() ? "ended" : isDropped() ? "dropped" : "under way";
        return "Drag[" + content.mimeTypes() + ", " + state + ", action " + action() + "]";
    }
}
