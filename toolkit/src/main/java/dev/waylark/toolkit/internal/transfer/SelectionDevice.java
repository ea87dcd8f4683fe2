package dev.waylark.toolkit.internal.transfer;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.toolkit.internal.input.SeatDevices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the clipboard's protocol and the primary selection's have in common, for a {@link Selection} to drive. */
public abstract class SelectionDevice {
    final SeatDevices seat;
    final Exchange exchange;
    final Selection selection;

    /** The offer just introduced, which the next selection or drag will name. */
    private @Nullable RemoteOffer introduced;

    SelectionDevice(SeatDevices seat, Exchange exchange, Exchange.Naming naming, boolean primary) {
        this.seat = seat;
        this.exchange = exchange;
        selection = new Selection(this, primary, naming);
    }

    public final Selection selection() {
        return selection;
    }

    abstract WaylandInterface<?> manager();

    /** Null if the compositor lacks the protocol. */
    abstract @Nullable WaylandProxy device();

    /** Makes a source of these types the selection, and returns it. */
    abstract WaylandProxy select(List<String> mimeTypes, Selection.Source listener, int serial);

    abstract void unselect();

    final RemoteOffer introduce(WaylandProxy offer) {
        if (introduced != null) {
            introduced.proxy.close();
        }
        introduced = new RemoteOffer(offer);
        return introduced;
    }

    /** Hands over the offer that an event names. */
    final @Nullable RemoteOffer claim(@Nullable WaylandProxy offer) {
        RemoteOffer claimed = introduced;
        if (claimed == null || !claimed.proxy.equals(offer)) {
            return null;
        }
        introduced = null;
        return claimed;
    }

    final void closeDevice() {
        WaylandProxy device = device();
        if (introduced != null) {
            introduced.proxy.close();
            introduced = null;
        }
        if (device != null) {
            device.close();
        }
    }
}
