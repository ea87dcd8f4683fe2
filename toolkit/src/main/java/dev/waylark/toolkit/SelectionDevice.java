package dev.waylark.toolkit;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the clipboard's protocol and the primary selection's have in common, for a {@link Clipboard} to drive. */
abstract class SelectionDevice {
    final Seat seat;

    /** The offer just introduced, which the next selection or drag will name. */
    private @Nullable RemoteOffer introduced;

    SelectionDevice(Seat seat) {
        this.seat = seat;
    }

    abstract WaylandInterface<?> manager();

    /** Null if the compositor lacks the protocol. */
    abstract @Nullable WaylandProxy device();

    /** Makes a source of these types the selection, and returns it. */
    abstract WaylandProxy select(List<String> mimeTypes, Clipboard.Source listener, int serial);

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
