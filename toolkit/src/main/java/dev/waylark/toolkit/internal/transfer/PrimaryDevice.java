package dev.waylark.toolkit.internal.transfer;

import static java.util.Objects.requireNonNull;

import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceManagerV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionOfferV1;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionSourceV1;
import dev.waylark.toolkit.internal.input.SeatDevices;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A seat's end of the primary selection protocol. */
public final class PrimaryDevice extends SelectionDevice implements ZwpPrimarySelectionDeviceV1.Listener {

    private final @Nullable ZwpPrimarySelectionDeviceV1 device;

    PrimaryDevice(SeatDevices seat, Exchange exchange, Exchange.Naming naming) {
        super(seat, exchange, naming, true);
        ZwpPrimarySelectionDeviceManagerV1 manager = exchange.primarySelections();
        device = manager == null ? null : manager.getDevice(seat.wlSeat());

        if (device != null) {
            device.setListener(this);
        }
    }

    @Override
    WaylandInterface<?> manager() {
        return ZwpPrimarySelectionDeviceManagerV1.INTERFACE;
    }

    @Override
    public @Nullable ZwpPrimarySelectionDeviceV1 device() {
        return device;
    }

    @Override
    WaylandProxy select(List<String> mimeTypes, Selection.Source listener, int serial) {
        ZwpPrimarySelectionSourceV1 source =
                requireNonNull(exchange.primarySelections()).createSource();
        source.setListener(listener);
        mimeTypes.forEach(source::offer);
        requireNonNull(device).setSelection(source, serial);
        return source;
    }

    @Override
    void unselect() {
        requireNonNull(device).setSelection(null, seat.serials().input());
    }

    @Override
    public void dataOffer(ZwpPrimarySelectionOfferV1 offer) {
        offer.setListener(introduce(offer));
    }

    @Override
    public void selection(@Nullable ZwpPrimarySelectionOfferV1 offer) {
        selection.offered(offer);
    }
}
