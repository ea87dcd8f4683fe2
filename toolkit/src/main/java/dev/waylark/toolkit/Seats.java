package dev.waylark.toolkit;

import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.protocol.wayland.WlSeat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the seats as they come and go, and gives each its turn in the loop. */
final class Seats implements GlobalListener, LoopHook {
    private static final int VERSION = 11;

    private final Input input;
    private Seat[] all = {};
    private @Nullable Seat active;

    /** How many calls of the toolkit's {@code poll} or {@code dispatch} are under way. */
    private int polls;

    @Nullable
    Pointer latestPointer;

    Seats(Input input) {
        this.input = input;
    }

    void start() {
        input.toolkit.addHook(this);
        input.toolkit.display().addGlobalListener(this);
    }

    /** Replaced, never changed. */
    Seat[] all() {
        return all;
    }

    @Nullable
    Seat active() {
        return active != null || all.length == 0 ? active : all[0];
    }

    void activate(Seat seat) {
        active = seat;
    }

    @Override
    public void added(Global global) {
        if (global.is(WlSeat.INTERFACE)) {
            Seat seat = new Seat(input, global, input.toolkit.display().bind(global, WlSeat.INTERFACE, VERSION));
            all = Arrays.copyOf(all, all.length + 1);
            all[all.length - 1] = seat;
            seat.fire(InputSignal.SEAT_ADDED, seat);
        }
    }

    @Override
    public void removed(Global global) {
        for (Seat seat : all) {
            if (seat.global().name() == global.name()) {
                remove(seat);
            }
        }
    }

    boolean isPolling() {
        return polls > 0;
    }

    /** Polled state turns over here alone, so a program can read it before or after a wait for a frame. */
    void beginPoll() {
        if (polls++ == 0 && !input.delivery.isBusy()) {
            input.turnOver();
            for (Seat seat : all) {
                seat.turnOver();
            }
        }
    }

    void endPoll() {
        polls--;
    }

    @Override
    public long nextDeadlineNanos() {
        long deadline = Long.MAX_VALUE;
        for (Seat seat : all) {
            deadline = Math.min(
                    deadline,
                    Math.min(seat.keyboard().deadline(), seat.pointer().deadline()));
        }
        return deadline;
    }

    @Override
    public void afterDispatch() {
        for (Seat seat : all) {
            seat.tick();
        }
        input.delivery.run();
    }

    void close() {
        input.toolkit.display().removeGlobalListener(this);
        Seat[] old = all;
        all = new Seat[0];
        active = null;
        latestPointer = null;
        for (Seat seat : old) {
            seat.close();
        }
    }

    private void remove(Seat seat) {
        seat.unplug();
        List<Seat> rest = new ArrayList<>(Arrays.asList(all));
        rest.remove(seat);
        all = rest.toArray(new Seat[0]);
        if (seat.equals(active)) {
            active = null;
        }
        if (seat.pointer().equals(latestPointer)) {
            latestPointer = null;
        }
        seat.fire(InputSignal.SEAT_REMOVED, seat);
        seat.close();
    }
}
