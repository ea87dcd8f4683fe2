package dev.waylark.toolkit.internal.transfer;

import static java.util.Objects.requireNonNull;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionSourceV1;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDataSource;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.internal.input.InputSignal;
import dev.waylark.toolkit.internal.loop.Globals;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A seat's clipboard or primary selection: what is on offer, and whether that is this program's. */
public final class Selection extends Offer {
    private final SelectionDevice device;
    private final boolean primary;
    private final Clipboard face;
    private @Nullable RemoteOffer offer;
    private @Nullable Source source;
    private int highestSerial;

    Selection(SelectionDevice device, boolean primary, Exchange.Naming naming) {
        super(device);
        this.device = device;
        this.primary = primary;
        face = naming.clipboard(this);
    }

    @Override
    public Clipboard face() {
        return face;
    }

    public boolean isPrimary() {
        return primary;
    }

    public boolean isOwned() {
        return own() != null;
    }

    @Override
    public List<String> mimeTypes() {
        Payload own = own();
        return own != null ? own.mimeTypes() : offer == null ? List.of() : offer.mimeTypes();
    }

    public Optional<String> text(long nanos) {
        return Transfers.await(readText(), nanos);
    }

    public void set(Payload content) {

        requireUsable();
        int serial = seat.serials().input();
        boolean used = highestSerial != 0 && serial - highestSerial <= 0;
        highestSerial = used ? highestSerial : serial;
        select(new Source(content, used), serial);
    }

    public void clear() {
        requireUsable();
        dropSource();
        device.unselect();
        seat.wlSeat().display().flush();
    }

    @Override
    @Nullable
    Payload own() {
        return source != null && source.current ? source.content : null;
    }

    @Override
    @Nullable
    RemoteOffer remote() {
        return offer;
    }

    /** The compositor named the selection. */
    void offered(@Nullable WaylandProxy named) {
        if (offer == null || !offer.proxy.equals(named)) {
            dropOffer();
            offer = device.claim(named);
        }
        if (source != null && source.answered) {
            source.current = source.isOnOffer();
        }
        seat.reporter().fire(InputSignal.CLIPBOARD_CHANGED, face);
    }

    void close() {
        dropSource();
        dropOffer();
        device.closeDevice();
    }

    /** The old source goes last, so that other programs never see an empty selection in between. */
    private void select(Source created, int serial) {
        List<String> types = new ArrayList<>(created.content.mimeTypes());
        types.add(created.mark);
        created.proxy = device.select(types, created, serial);
        dropSource();
        source = created;
        Display display = seat.wlSeat().display();
        display.wlDisplay().sync().setListener(created);
        display.flush();
    }

    public boolean isSupported() {
        return device.device() != null;
    }

    private void requireUsable() {
        if (!isSupported()) {
            throw Globals.missing(
                    device.manager(),
                    primary ? "set the primary selection" : "set the clipboard",
                    primary ? "supportsPrimarySelection()" : "supportsClipboard()");
        }
        if (seat.isRemoved()) {
            throw new IllegalStateException("Cannot set the clipboard of " + seat());
        }
    }

    private void dropOffer() {
        if (offer != null) {
            offer.proxy.close();
            offer = null;
        }
    }

    private void dropSource() {
        Source old = source;
        source = null;
        if (old != null) {
            if (old.isOnOffer()) {
                dropOffer();
            }
            requireNonNull(old.proxy).close();
        }
    }

    /**
     * What this program set. A compositor refuses a selection in silence, so the source carries a type of its own, by
     * which it is known when it is offered back.
     */
    final class Source implements WlDataSource.Listener, ZwpPrimarySelectionSourceV1.Listener, WlCallback.Listener {
        private final Payload content;
        private final boolean serialWasUsed;
        private final String mark =
                RemoteOffer.MARK + Long.toHexString(ThreadLocalRandom.current().nextLong());
        private @Nullable WaylandProxy proxy;
        private boolean current = true;

        /** Selection events from before the compositor saw this source say nothing about it. */
        private boolean answered;

        private Source(Payload content, boolean serialWasUsed) {
            this.content = content;
            this.serialWasUsed = serialWasUsed;
        }

        private boolean isOnOffer() {
            return offer != null && offer.mark().equals(mark);
        }

        @Override
        public void done(int unused) {
            answered = true;
            if (!equals(source) || seat.keyboard().focus() == null || isOnOffer()) {
                return;
            }
            if (serialWasUsed) {
                retry();
            } else {
                current = false;
                seat.reporter().fire(InputSignal.CLIPBOARD_CHANGED, face);
            }
        }

        @Override
        public void send(String mimeType, Fd fd) {
            exchange.transfers().serve(fd, content.writer(mimeType));
        }

        @Override
        public void cancelled() {
            if (!answered && serialWasUsed && seat.keyboard().focus() != null) {
                retry();
            } else {
                dropSource();
                seat.reporter().fire(InputSignal.CLIPBOARD_CHANGED, face);
            }
        }

        /** Weston and Mutter take one selection for each serial, and so refuse a second copy after the same key press. */
        private void retry() {
            select(new Source(content, false), ++highestSerial);
        }
    }
}
