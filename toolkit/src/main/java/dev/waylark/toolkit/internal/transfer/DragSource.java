package dev.waylark.toolkit.internal.transfer;

import dev.waylark.Fd;
import dev.waylark.protocol.wayland.WlDataDeviceManager.DndAction;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.internal.cursor.CursorView;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A drag that this program started, from its start to the word of how it ended. */
public final class DragSource {
    private final DataDevice device;
    private final Payload content;
    private final WlDataSource source;
    private final boolean byTouch;
    private final CompletableFuture<DndAction> result = new CompletableFuture<>();
    private @Nullable CursorView icon;
    private @Nullable String acceptedType;
    private DndAction action = DndAction.NONE;
    private boolean begun;
    private boolean dropped;

    DragSource(DataDevice device, Payload content, WlDataSource source, boolean byTouch) {
        this.device = device;
        this.content = content;
        this.source = source;
        this.byTouch = byTouch;
    }

    public WlDataSource wlDataSource() {
        return source;
    }

    public @Nullable String acceptedType() {
        return acceptedType;
    }

    public DndAction action() {
        return action;
    }

    public boolean isDropped() {
        return dropped;
    }

    public CompletableFuture<DndAction> result() {
        return result;
    }

    public void cancel() {
        end(DndAction.NONE);
    }

    void start(CursorView view, Surface origin, DndAction actions, Cursor picture, int serial) {
        source.setListener(new Events());
        if (source.version() >= DataDevice.ACTIONS_SINCE) {
            source.setActions(actions);
        }
        icon = view;
        try {
            icon.show(picture, serial, origin.extent().factor());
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
                device.seat.touch().cancelAll();
            } else {
                device.seat.pointer().releaseButtons();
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
        if (device.forget(this)) {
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
            device.exchange.transfers().serve(fd, content.writer(mimeType));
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
