package dev.waylark.toolkit.tablet;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.tablet.v2.ZwpTabletManagerV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletPadV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletSeatV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletToolV2;
import dev.waylark.protocol.tablet.v2.ZwpTabletV2;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.input.InputClock;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The graphics tablets of a seat, with their tools and pads.
 *
 * {@snippet :
 * Tablets.open(seat).addListener(new TabletListener() {
 *     public void toolSampled(ToolSample pen) {
 *         if (pen.isDown()) {
 *             dab(pen.x(), pen.y(), pen.pressure());
 *         }
 *     }
 * });
 * }
 *
 * <p>Devices are announced by the dispatches that follow opening, so a listener added at once hears of all. This and its
 * devices are used on the thread that dispatches the seat's queue. It closes with its seat or display at the latest;
 * when the seat goes, listeners first hear that each device was removed.
 */
public final class Tablets implements AutoCloseable {
    final Listeners<TabletListener> listeners = new Listeners<>();
    final InputClock clock = new InputClock();

    // These include devices that are still being described.
    final List<Tablet> tablets = new ArrayList<>();
    final List<TabletTool> tools = new ArrayList<>();
    final List<TabletPad> pads = new ArrayList<>();

    private final ZwpTabletManagerV2 manager;
    private final ZwpTabletSeatV2 tabletSeat;
    private final @Nullable Toolkit toolkit;
    private final Scope scope = new Scope("Tablets");
    private @Nullable WlSurface lastEntered;
    private @Nullable AppSurface lastFound;

    private Tablets(WlSeat seat, ZwpTabletManagerV2 manager, @Nullable Toolkit toolkit) {
        this.toolkit = toolkit;

        this.manager = manager;
        tabletSeat = manager.getTabletSeat(seat);
        tabletSeat.setListener(new Arrivals());
        scope.endWith(seat).onClose(this::end);
    }

    /**
     * Follows a seat's tablets.
     *
     * @param seat the seat
     * @return the helper, which the caller may close
     * @throws MissingGlobalException if the compositor lacks the protocol
     * @throws IllegalStateException if the seat is gone
     */
    public static Tablets open(Seat seat) {
        return tryOpen(seat).orElseThrow(Tablets::missing);
    }

    /**
     * As {@link #open(Seat)}, without a toolkit.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, which the caller may close
     */
    public static Tablets open(WlSeat seat) {
        return tryOpen(seat).orElseThrow(Tablets::missing);
    }

    /**
     * As {@link #open(Seat)}, for a program that can do without.
     *
     * @param seat the seat
     * @return the helper, or nothing if the compositor lacks the protocol
     */
    public static Optional<Tablets> tryOpen(Seat seat) {
        return tryOpen(seat.wlSeat(), seat.toolkit());
    }

    /**
     * As {@link #tryOpen(Seat)}, without a toolkit.
     *
     * @param seat the seat, perhaps a borrowed one
     * @return the helper, or nothing if the compositor lacks the protocol
     */
    public static Optional<Tablets> tryOpen(WlSeat seat) {
        return tryOpen(seat, null);
    }

    /** {@return an unmodifiable snapshot of the tablets, oldest first} */
    public List<Tablet> tablets() {
        return tablets.stream().filter(tablet -> tablet.announced).toList();
    }

    /** {@return an unmodifiable snapshot of the tools that have been used, oldest first} */
    public List<TabletTool> tools() {
        return tools.stream().filter(tool -> tool.announced).toList();
    }

    /** {@return an unmodifiable snapshot of the pads, oldest first} */
    public List<TabletPad> pads() {
        return pads.stream().filter(pad -> pad.announced).toList();
    }

    /**
     * Follows the devices from now on.
     *
     * @param listener joins any others
     */
    public void addListener(TabletListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the devices.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(TabletListener listener) {
        listeners.remove(listener);
    }

    /** {@return the protocol's global, which this helper owns} */
    public ZwpTabletManagerV2 zwpTabletManagerV2() {
        return manager;
    }

    /** {@return the protocol object, which this helper owns and listens to} */
    public ZwpTabletSeatV2 zwpTabletSeatV2() {
        return tabletSeat;
    }

    /** {@return whether this helper, its seat or its display is closed} */
    public boolean isClosed() {
        return scope.isClosed() || tabletSeat.isClosed();
    }

    /** Lets go of every device, without telling listeners. Does nothing the second time. */
    @Override
    public void close() {
        listeners.clear();
        scope.close();
    }

    @Override
    public String toString() {
        return isClosed()
                ? "Tablets[closed]"
                : "Tablets[" + tablets().size() + " tablets, " + tools().size() + " tools, " + pads().size() + " pads]";
    }

    @Nullable
    Tablet find(@Nullable ZwpTabletV2 proxy) {
        for (int i = 0; i < tablets.size(); i++) {
            if (tablets.get(i).zwpTabletV2().equals(proxy)) {
                return tablets.get(i);
            }
        }
        return null;
    }

    /** Coming back to the same surface allocates nothing. */
    @Nullable
    AppSurface surfaceOf(@Nullable WlSurface entered) {
        if (toolkit != null && !Objects.equals(entered, lastEntered)) {
            lastEntered = entered;
            lastFound = toolkit.surfaces().stream()
                    .filter(surface -> surface.wlSurface().equals(entered))
                    .findFirst()
                    .orElse(null);
        }
        return lastFound;
    }

    private static Optional<Tablets> tryOpen(WlSeat seat, @Nullable Toolkit toolkit) {
        return Extensions.requireOpen(seat, "seat")
                .queue()
                .tryBind(ZwpTabletManagerV2.INTERFACE, 2)
                .map(manager -> new Tablets(seat, manager, toolkit));
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("tablet input", ZwpTabletManagerV2.INTERFACE);
    }

    private void end() {

        if (manager.display().isClosed()) {
            listeners.clear();
        }
        List.copyOf(tools).forEach(TabletTool::remove);
        List.copyOf(pads).forEach(TabletPad::remove);
        List.copyOf(tablets).forEach(Tablet::remove);
        tabletSeat.close();
        manager.close();
        listeners.rethrow();
    }

    private final class Arrivals implements ZwpTabletSeatV2.Listener {
        @Override
        public void tabletAdded(ZwpTabletV2 id) {
            tablets.add(new Tablet(Tablets.this, id));
        }

        @Override
        public void toolAdded(ZwpTabletToolV2 id) {
            tools.add(new TabletTool(Tablets.this, id));
        }

        @Override
        public void padAdded(ZwpTabletPadV2 id) {
            pads.add(new TabletPad(Tablets.this, id));
        }
    }
}
