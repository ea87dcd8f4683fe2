package dev.waylark.toolkit.internal.input;

import dev.waylark.Display;
import dev.waylark.Global;
import dev.waylark.GlobalListener;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.pointerconstraints.v1.ZwpPointerConstraintsV1;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Keyboard;
import dev.waylark.toolkit.Pointer;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Touch;
import dev.waylark.toolkit.internal.cursor.Cursors;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.loop.Loop;
import dev.waylark.toolkit.internal.loop.LoopHook;
import dev.waylark.toolkit.internal.surface.MapWatch;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the seats as they come and go, gives each its turn in the loop, and answers for all of them together. */
public final class Seats implements GlobalListener, LoopHook, MapWatch {
    private static final int VERSION = 11;

    final PointerRules rules = new PointerRules();
    private final Display display;
    private final Loop loop;
    private final InputGlobals globals;
    private final Sinks sinks;
    private final Cursors cursors;
    private final Naming naming;
    private final InputDelivery delivery;
    private final Audience audience = new Audience();
    private SeatDevices[] all = {};

    /** Makes what the program sees of a seat, and what the room above adds to it. */
    public interface Naming {
        Seat seat(SeatDevices devices);

        Keyboard keyboard(KeyboardDevice device);

        Pointer pointer(PointerState state);

        Touch touch(TouchDevice device);

        DragWatch equip(SeatDevices devices);
    }

    public Seats(Display display, Loop loop, Globals globals, Sinks sinks, Cursors cursors, Naming naming) {
        this.display = display;
        this.loop = loop;
        this.globals = new InputGlobals(globals);
        this.sinks = sinks;
        this.cursors = cursors;
        this.naming = naming;
        delivery = new InputDelivery(display);
    }

    /** In the order announced. The array is replaced, never changed. */
    public SeatDevices[] all() {
        return all;
    }

    public Audience audience() {
        return audience;
    }

    public InputGlobals globals() {
        return globals;
    }

    /** The seat that was used last, else the first. */
    public @Nullable SeatDevices active() {
        SeatDevices active = null;
        for (SeatDevices seat : all) {
            if (active == null || seat.serials().moment() > active.serials().moment()) {
                active = seat;
            }
        }
        return active;
    }

    /** The pointer that was used last. */
    public @Nullable PointerState latestPointer() {
        PointerState latest = null;
        for (SeatDevices seat : all) {
            if (latest == null || seat.pointer().moment() > latest.moment()) {
                latest = seat.pointer();
            }
        }
        return latest;
    }

    public void setCursor(Surface surface, Cursor cursor) {
        follow(surface);
        rules.setCursor(surface, cursor);
        for (SeatDevices seat : all) {
            seat.pointer().showCursor();
        }
    }

    /** Null ends the surface's lock or confinement. */
    public void constrain(Surface surface, PointerRules.@Nullable Constraint constraint) {
        PointerRules.Constraint current = rules.constraintOf(surface);
        if (constraint == null ? current == null : constraint.sameAs(current)) {
            return;
        }
        if (constraint != null && globals.constraints() == null) {
            throw Globals.missing(
                    ZwpPointerConstraintsV1.INTERFACE, "lock or confine the pointer", "supportsPointerConstraints()");
        }
        follow(surface);
        rules.setConstraint(surface, constraint);
        for (SeatDevices seat : all) {
            seat.pointer().constraints().apply(surface);
        }
    }

    /** Polled state turns over here alone, so a program can read it before or after a wait for a frame. */
    public void beginPoll() {
        if (delivery.beginPoll()) {
            audience.turnOver();
            for (SeatDevices seat : all) {
                seat.audience().turnOver();
            }
        }
    }

    public void endPoll() {
        delivery.endPoll();
    }

    @Override
    public void added(Global global) {
        if (global.is(WlSeat.INTERFACE)) {
            WlSeat wlSeat = display.bind(global, WlSeat.INTERFACE, VERSION);
            SeatDevices seat =
                    new SeatDevices(global, wlSeat, naming, globals, delivery, audience, sinks, rules, cursors);
            Seat face = naming.seat(seat);
            seat.reporter().name(face);
            all = Arrays.copyOf(all, all.length + 1);
            all[all.length - 1] = seat;
            seat.reporter().fire(InputSignal.SEAT_ADDED, face);
        }
    }

    @Override
    public void removed(Global global) {
        for (SeatDevices seat : all) {
            if (seat.global().name() == global.name()) {
                remove(seat);
            }
        }
    }

    @Override
    public long nextDeadlineNanos() {
        long deadline = Waits.FOREVER;
        for (SeatDevices seat : all) {
            deadline = Math.min(deadline, seat.deadline());
        }
        return deadline;
    }

    @Override
    public void afterDispatch() {
        for (SeatDevices seat : all) {
            seat.tick(loop.now());
        }
        delivery.run();
    }

    @Override
    public void mapped(Surface surface) {
        for (SeatDevices seat : all) {
            seat.pointer().constraints().apply(surface);
        }
    }

    @Override
    public void unmapping(Surface surface) {
        for (SeatDevices seat : all) {
            seat.pointer().constraints().suspend(surface);
        }
    }

    /** Frees everything without a word to the listeners. */
    public void close() {
        display.removeGlobalListener(this);
        SeatDevices[] old = all;
        all = new SeatDevices[0];
        for (SeatDevices seat : old) {
            seat.close();
        }
    }

    /** A surface's rules end with it. */
    private void follow(Surface surface) {
        if (rules.add(surface)) {
            surface.setMapWatch(this);
            surface.wlSurface().onClose(new Runnable() {
                @Override
                public void run() {
                    rules.remove(surface);
                }
            });
        }
    }

    private void remove(SeatDevices seat) {
        seat.unplug();
        List<SeatDevices> rest = new ArrayList<>(Arrays.asList(all));
        rest.remove(seat);
        all = rest.toArray(new SeatDevices[0]);
        seat.reporter().fire(InputSignal.SEAT_REMOVED, seat.reporter().seat());
        seat.close();
    }
}
