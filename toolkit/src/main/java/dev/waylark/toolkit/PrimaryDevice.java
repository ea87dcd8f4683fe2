package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceManagerV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionOfferV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionSourceV1;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A seat's end of the primary selection protocol. */
final class PrimaryDevice extends SelectionDevice implements ZwpPrimarySelectionDeviceV1.Listener {
    final Clipboard clipboard;

    private final @Nullable ZwpPrimarySelectionDeviceV1 device;

    PrimaryDevice(Seat seat) {
        super(seat);
        ZwpPrimarySelectionDeviceManagerV1 manager = seat.input.globals.primarySelections();
        device = manager == null ? null : manager.getDevice(seat.wlSeat());
        clipboard = new Clipboard(this, true);
        if (device != null) {
            device.setListener(this);
        }
    }

    @Override
    WaylandInterface<?> manager() {
        return ZwpPrimarySelectionDeviceManagerV1.INTERFACE;
    }

    @Override
    @Nullable
    ZwpPrimarySelectionDeviceV1 device() {
        return device;
    }

    @Override
    WaylandProxy select(List<String> mimeTypes, Clipboard.Source listener, int serial) {
        ZwpPrimarySelectionSourceV1 source =
                requireNonNull(seat.input.globals.primarySelections()).createSource();
        source.setListener(listener);
        mimeTypes.forEach(source::offer);
        requireNonNull(device).setSelection(source, serial);
        return source;
    }

    @Override
    void unselect() {
        requireNonNull(device).setSelection(null, seat.lastInputSerial());
    }

    @Override
    public void dataOffer(ZwpPrimarySelectionOfferV1 offer) {
        offer.setListener(introduce(offer));
    }

    @Override
    public void selection(@Nullable ZwpPrimarySelectionOfferV1 offer) {
        clipboard.offered(offer);
    }
}
