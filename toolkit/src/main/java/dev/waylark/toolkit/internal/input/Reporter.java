package dev.waylark.toolkit.internal.input;

import static java.util.Objects.requireNonNull;

import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Seat;
import org.jspecify.annotations.Nullable;

/** The way from one seat's devices to the program. Every event is counted and told for the seat, and for all seats. */
public final class Reporter {
    final InputClock clock = new InputClock();
    final Serials serials;
    private final WlSeat wlSeat;
    private final KeyDecoder keys;
    private final InputDelivery delivery;
    private final Audience own;
    private final Audience shared;
    private @Nullable Seat face;
    private boolean closing;

    Reporter(WlSeat wlSeat, KeyDecoder keys, InputDelivery delivery, Audience own, Audience shared) {
        this.wlSeat = wlSeat;
        this.keys = keys;
        this.delivery = delivery;
        this.own = own;
        this.shared = shared;
        serials = new Serials(delivery);
    }

    /** The seat as events name it. */
    public Seat seat() {
        return requireNonNull(face);
    }

    /** Tells whether every listener had the event and returned. */
    public boolean fire(InputSignal signal, Object subject) {
        boolean heard = isLive() && delivery.fire(own, signal, subject);
        return isLive() && delivery.fire(shared, signal, subject) && heard;
    }

    void name(Seat seat) {
        face = seat;
    }

    WlSeat wlSeat() {
        return wlSeat;
    }

    int modifiers() {
        return keys.modifiers();
    }

    /** Whether requests can still be made. A listener may have closed everything. */
    boolean isLive() {
        return !closing && !wlSeat.isClosed();
    }

    /** Whether a listener is running, in which case the reusable event objects may be in use. */
    boolean isNested() {
        return delivery.isBusy();
    }

    long moment() {
        return delivery.moment();
    }

    InputTally ownTally() {
        return own.tally(delivery.isPolling());
    }

    InputTally sharedTally() {
        return shared.tally(delivery.isPolling());
    }

    /** From now on no listener hears of this seat. */
    void fallSilent() {
        closing = true;
    }
}
