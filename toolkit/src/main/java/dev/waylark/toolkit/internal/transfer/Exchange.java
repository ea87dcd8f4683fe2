package dev.waylark.toolkit.internal.transfer;

import dev.waylark.Display;
import dev.waylark.protocol.primaryselection.v1.ZwpPrimarySelectionDeviceManagerV1;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.toolkit.Clipboard;
import dev.waylark.toolkit.Drop;
import dev.waylark.toolkit.internal.cursor.Cursors;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surfaces;
import org.jspecify.annotations.Nullable;

/** What the selections and drags of all seats share: their globals, and the threads that move bytes. */
public final class Exchange {
    private final Display display;
    private final Globals globals;
    private final Surfaces surfaces;
    private final Cursors cursors;
    private final Naming naming;
    private @Nullable Transfers transfers;

    /** Makes what the program sees. */
    public interface Naming {
        Clipboard clipboard(Selection selection);

        Drop drop(DropTarget target);
    }

    public Exchange(Display display, Globals globals, Surfaces surfaces, Cursors cursors, Naming naming) {
        this.display = display;
        this.globals = globals;
        this.surfaces = surfaces;
        this.cursors = cursors;
        this.naming = naming;
    }

    /** Gives a new seat its clipboard, primary selection and drags. */
    public DataDevice equip(SeatDevices seat) {
        return new DataDevice(seat, this, surfaces, cursors, naming);
    }

    public @Nullable WlDataDeviceManager dataDevices() {
        return globals.offers("wl_data_device_manager") ? globals.get(WlDataDeviceManager.INTERFACE, 4) : null;
    }

    public @Nullable ZwpPrimarySelectionDeviceManagerV1 primarySelections() {
        return globals.offers("zwp_primary_selection_device_manager_v1")
                ? globals.get(ZwpPrimarySelectionDeviceManagerV1.INTERFACE, 1)
                : null;
    }

    public Transfers transfers() {
        if (transfers == null) {
            transfers = new Transfers(display);
        }
        return transfers;
    }

    public void close() {
        if (transfers != null) {
            transfers.close();
        }
    }
}
