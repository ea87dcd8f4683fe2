package dev.waylark.toolkit.internal.shell;

import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.protocol.keyboardshortcutsinhibit.v1.ZwpKeyboardShortcutsInhibitManagerV1;
import dev.waylark.protocol.keyboardshortcutsinhibit.v1.ZwpKeyboardShortcutsInhibitorV1;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.input.Seats;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.ArrayList;
import java.util.List;

/** Keeps the compositor's shortcuts off one window, for every seat, as seats come and go and the window is shown. */
final class Shortcuts implements GlobalListener {
    private final Surface surface;
    private final Seats seats;
    private final ZwpKeyboardShortcutsInhibitManagerV1 manager;
    private final List<Inhibitor> inhibitors = new ArrayList<>();

    Shortcuts(Surface surface, Seats seats, Globals globals) {
        this.surface = surface;
        this.seats = seats;
        manager = globals.get(ZwpKeyboardShortcutsInhibitManagerV1.INTERFACE, 1);
        // The seats began to listen earlier, so they have always heard first.
        surface.wlSurface().display().addGlobalListener(this);
    }

    boolean isGranted() {
        return inhibitors.stream().anyMatch(inhibitor -> inhibitor.granted);
    }

    /** Gives a shown window an inhibitor for each seat, and a hidden one none. */
    void update() {
        for (Inhibitor inhibitor : List.copyOf(inhibitors)) {
            if (!surface.isShown() || inhibitor.seat.isRemoved()) {
                inhibitors.remove(inhibitor);
                inhibitor.proxy.close();
            }
        }
        for (SeatDevices seat : seats.all()) {
            if (surface.isShown() && inhibitors.stream().noneMatch(inhibitor -> inhibitor.seat.equals(seat))) {
                inhibitors.add(new Inhibitor(seat));
            }
        }
    }

    void close() {
        surface.wlSurface().display().removeGlobalListener(this);
        while (!inhibitors.isEmpty()) {
            inhibitors.removeLast().proxy.close();
        }
    }

    @Override
    public void added(Global global) {
        update();
    }

    @Override
    public void removed(Global global) {
        update();
    }

    private final class Inhibitor implements ZwpKeyboardShortcutsInhibitorV1.Listener {
        final SeatDevices seat;
        final ZwpKeyboardShortcutsInhibitorV1 proxy;
        boolean granted;

        Inhibitor(SeatDevices seat) {
            this.seat = seat;
            proxy = manager.inhibitShortcuts(surface.wlSurface(), seat.wlSeat());
            proxy.setListener(this);
        }

        @Override
        public void active() {
            grant(true);
        }

        @Override
        public void inactive() {
            grant(false);
        }

        private void grant(boolean now) {
            granted = now;
            surface.stateChanged();
            surface.flush();
        }
    }
}
