package dev.waylark.internal.loop;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.lifetime.Lifetimes;
import dev.waylark.internal.receive.Delivery;
import dev.waylark.internal.send.RequestSender;
import dev.waylark.internal.trace.Flight;
import java.util.function.BooleanSupplier;

/** Dispatches one queue until the compositor has handled all requests so far. */
public final class Roundtrips {
    private final QueueDoor door;
    private final EventLoop loop;
    private final Delivery delivery;
    private final RequestSender sender;
    private final Lifetimes lifetimes;

    /** A trip's end. */
    private final class Sync implements Runnable, BooleanSupplier {
        private final long requests = sender.requests() + 1;
        private volatile boolean done;

        @Override
        public void run() {
            // Events that were held for a listener came before this answer, and the waiting thread expects them.
            if (door.turn.isMine()) {
                delivery.settle();
            }
            done = true;
            sender.confirm(requests);
            door.turn.signal();
        }

        @Override
        public boolean getAsBoolean() {
            return done;
        }
    }

    public Roundtrips(QueueDoor door, EventLoop loop, Delivery delivery, RequestSender sender, Lifetimes lifetimes) {
        this.door = door;
        this.loop = loop;
        this.delivery = delivery;
        this.sender = sender;
        this.lifetimes = lifetimes;
    }

    /** Returns false if the time runs out. */
    public boolean make(long nanos) {
        Flight.Span span = Flight.begin(Flight.Kind.ROUNDTRIP);
        door.enter("make a roundtrip");
        try {
            Waits.requireNotInterrupted("waiting for the compositor");
            long start = Waits.startOf(nanos);
            // A delayed destructor is sent during the first trip, and is one of the requests that the caller means.
            boolean twice = lifetimes.hasDelayedDestructors();
            return trip(nanos) && (!twice || door.queue.isClosed() || trip(Waits.remaining(start, nanos)));
        } finally {
            door.exit();
            Flight.end(span, door.queue.name, 0);
        }
    }

    /** One trip, for the thread that is tearing the connection down. */
    public boolean makeWhileClosing(long nanos) {
        loop.endReservation();
        return trip(nanos);
    }

    private boolean trip(long nanos) {
        long start = Waits.startOf(nanos);
        if (!sender.awaitRoomForSync(nanos)) {
            return false;
        }
        Sync sync = new Sync();
        sender.sync(door.queue, sync);
        loop.await(sync, Waits.remaining(start, nanos));
        return sync.done;
    }
}
