package dev.waylark.toolkit;

import dev.waylark.Fd;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataSource;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A drag that this program {@linkplain Seat#startDrag started}. It is for the dispatching thread, and ends by itself. */
public final class Drag {
    private final Seat seat;
    private final Content content;
    private final WlDataSource source;
    private final boolean byTouch;
    private final CompletableFuture<DndAction> result = new CompletableFuture<>();
    private @Nullable CursorView icon;
    private @Nullable String acceptedType;
    private DndAction action = DndAction.NONE;
    private boolean begun;
    private boolean dropped;

    Drag(Seat seat, Content content, WlDataSource source, boolean byTouch) {
        this.seat = seat;
        this.content = content;
        this.source = source;
        this.byTouch = byTouch;
    }

    /** {@return the protocol object, whose listener is the toolkit's} */
    public WlDataSource wlDataSource() {
        return source;
    }

    /** {@return what is dragged} */
    public Content content() {
        return content;
    }

    /** {@return the type that the target under the drag would take, or null} */
    public @Nullable String acceptedType() {
        return acceptedType;
    }

    /** {@return the action that a drop would have now} */
    public DndAction action() {
        return action;
    }

    /** {@return whether the user has let go, after which the target may still be reading} */
    public boolean isDropped() {
        return dropped;
    }

    /**
     * Tells how the drag ends. Before version 3 of the data device a compositor does not say, and the result is
     * {@code NONE} when the next drag starts.
     *
     * @return completed on the dispatching thread with {@code COPY}, with {@code MOVE}, after which the program should
     *     delete the original, or with {@code NONE} if the drag was refused or cancelled
     */
    public CompletableFuture<DndAction> result() {
        return result;
    }

    /** Cancels the drag, unless it has ended. */
    public void cancel() {
        end(DndAction.NONE);
    }

    @Override
    public String toString() {
        String state = source.isClosed() ? "ended" : dropped ? "dropped" : "under way";
        return "Drag[" + content.mimeTypes() + ", " + state + ", action " + action + "]";
    }

    void start(WlDataDevice device, AppSurface origin, DndAction actions, Cursor picture, int serial) {
        source.setListener(new Events());
        if (source.version() >= DataDevice.ACTIONS_SINCE) {
            source.setActions(actions);
        }
        icon = new CursorView.OfDrag(seat.input, device, source, origin.wlSurface());
        try {
            icon.show(picture, serial, origin.scale());
        } catch (RuntimeException notStarted) {
            cancel();
            throw notStarted;
        }
    }

    /** The compositor has taken the device. It ends no touch itself, and may have kept the pointer's focus. */
    void began() {
        if (!begun) {
            begun = true;
            if (byTouch) {
                seat.touch().cancelAll();
            } else {
                seat.pointer().releaseButtons();
            }
        }
    }

    void cancelUnlessBegun() {
        if (!begun) {
            cancel();
        }
    }

    void cancelUnlessDropped() {
        if (!dropped) {
            cancel();
        }
    }

    private void dropIcon() {
        if (icon != null) {
            icon.close();
            icon = null;
        }
    }

    private void end(DndAction outcome) {
        if (seat.dataDevice.drags.remove(this)) {
            source.close();
            dropIcon();
            action = outcome;
            result.complete(outcome);
        }
    }

    private final class Events implements WlDataSource.Listener {
        @Override
        public void target(@Nullable String mimeType) {
            acceptedType = mimeType;
            began();
        }

        @Override
        public void action(DndAction chosen) {
            action = chosen;
            began();
        }

        @Override
        public void send(String mimeType, Fd fd) {
            seat.input.transfers().serve(fd, content.writer(mimeType));
        }

        @Override
        public void dndDropPerformed() {
            dropped = true;
            dropIcon();
            began();
        }

        @Override
        public void dndFinished() {
            // A compositor that never said what the answer to ASK was gives no licence to delete.
            end(action.equals(DndAction.MOVE) ? action : DndAction.COPY);
        }

        @Override
        public void cancelled() {
            began();
            cancel();
        }
    }
}
