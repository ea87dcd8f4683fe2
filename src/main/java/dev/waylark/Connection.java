package dev.waylark;

import dev.waylark.internal.sys.LibWayland;
import java.lang.foreign.Arena;

/** One {@code wl_display}, and the parts that work on it. */
final class Connection {
    final Display owner;
    final long address;
    final int socket;
    final boolean borrowed;
    final Arena arena = Arena.ofShared();

    /** Guards the objects and libwayland's send buffer. Nothing waits, and no user code runs, while it is held. */
    final Object lock = new Object();

    final Teardown teardown = new Teardown(this);
    final Gate gate = new Gate(teardown);
    final Sleepers sleepers = new Sleepers();
    final ObjectStore objects = new ObjectStore();
    final Lifetimes lifetimes = new Lifetimes(this);
    final Failures failures = new Failures(this);
    final Tracer tracer = new Tracer();
    final Registry registry = new Registry(this);
    final Outbox outbox;
    final ReadAhead readAhead;
    final RequestSender sender;
    final Queues queues;

    Connection(Display owner, long address, boolean borrowed) {
        this.owner = owner;
        this.address = address;
        this.borrowed = borrowed;
        this.socket = LibWayland.fd(address);
        try {
            this.outbox = new Outbox(this);
            this.readAhead = new ReadAhead(this);
            this.sender = new RequestSender(this);
            this.queues = new Queues(this);
        } catch (RuntimeException e) {
            arena.close();
            if (!borrowed) {
                LibWayland.disconnect(address);
            }
            throw e;
        }
    }

    /** Ends every wait, after a close or a failure has been recorded. */
    void wakeAll() {
        sleepers.wakeAll();
        for (EventQueue queue : queues.all()) {
            queue.loop.signal();
        }
    }

    Statistics statistics() {
        synchronized (lock) {
            return new Statistics(sender.requests, queues.events(), objects.size());
        }
    }
}
