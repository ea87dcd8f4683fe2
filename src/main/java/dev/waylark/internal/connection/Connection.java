package dev.waylark.internal.connection;

import dev.waylark.ConnectionException;
import dev.waylark.Transport;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.Faces;
import dev.waylark.internal.flow.BackPressure;
import dev.waylark.internal.flow.Outbox;
import dev.waylark.internal.flow.Poller;
import dev.waylark.internal.flow.ReadAhead;
import dev.waylark.internal.lifetime.Lifetimes;
import dev.waylark.internal.loop.BackgroundReader;
import dev.waylark.internal.loop.BackgroundThread;
import dev.waylark.internal.loop.Embedding;
import dev.waylark.internal.loop.EventLoop;
import dev.waylark.internal.loop.LocalWork;
import dev.waylark.internal.loop.QueueDoor;
import dev.waylark.internal.loop.Roundtrips;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ObjectStore;
import dev.waylark.internal.receive.Delivery;
import dev.waylark.internal.receive.HandlerFailures;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.send.RequestChecks;
import dev.waylark.internal.send.RequestRouter;
import dev.waylark.internal.send.RequestSender;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Sleepers;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.trace.Tracer;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.Inbox;
import dev.waylark.internal.transport.WireTransport;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Makes the parts of one connection, and gives each what it needs. No part holds this class. */
public final class Connection {
    private static final long GREETING_SECONDS = 10;

    public final Tracer tracer = new Tracer();
    public final Gate gate = new Gate();
    public final Transport kind;
    public final Failure failure;
    public final WireTransport transport;
    public final Outbox outbox;
    public final BackPressure backPressure;
    public final RequestSender sender;
    public final Lifetimes lifetimes;
    public final Registry registry;
    public final Queues queues;
    public final Teardown teardown;
    public final QueueParts main;

    /** Guards the objects and the transport's buffers. Nothing waits, and no user code runs, while it is held. */
    private final Object lock = new Object();

    /** Everything that can be asleep on the connection. */
    private final Sleepers everyone = new Sleepers();

    /** The event loops among them. */
    private final Sleepers loops = new Sleepers();

    private final Arena arena = Arena.ofShared();
    private final ObjectStore objects;

    private final RequestRouter router;

    Connection(Connector connector) {
        kind = connector.transport;
        everyone.add(loops);
        failure = new Failure(everyone, gate.promptHook);
        try {
            transport = connector.open(lock, gate, failure, arena);
        } catch (RuntimeException e) {
            arena.close();
            throw e;
        }
        objects = new ObjectStore(transport);
        outbox = new Outbox(lock, transport, loops, arena);
        backPressure = new BackPressure(transport, outbox, gate, failure, everyone);
        ReadAhead readAhead = new ReadAhead(transport, outbox, gate, failure, arena);
        RequestChecks checks = new RequestChecks(gate, failure);
        sender = new RequestSender(lock, transport, checks, objects, outbox, backPressure, readAhead, tracer);
        lifetimes = new Lifetimes(lock, gate, objects, sender);
        registry = new Registry(gate, failure);
        router = new RequestRouter(sender, lifetimes, registry);
        queues = new Queues(lock, gate, loops, objects, lifetimes);
        teardown =
                new Teardown(lock, gate, failure, everyone, transport, backPressure, sender, lifetimes, queues, arena);
        try {
            main = assemble("default", null);
        } catch (RuntimeException e) {
            transport.close();
            arena.close();
            throw e;
        }
    }

    /** Learns the globals, or closes the connection and throws. */
    public void greet() {
        try {
            registry.open(main, transport.isBorrowed());
            if (!main.roundtrips().make(GREETING_SECONDS * 1_000_000_000)) {
                failure.fail("The socket is there, but no compositor answered within " + GREETING_SECONDS
                        + " seconds. Check that it is running and not frozen.");
                failure.throwIfFailed();
            }
        } catch (ConnectionException e) {
            teardown.close();
            // The caller has no display to close.
            throw Faces.ACCESS.connectionException(
                    String.valueOf(e.getMessage()).replace(" " + Failure.RECONNECT, ""));
        } catch (RuntimeException | Error e) {
            teardown.close();
            throw e;
        }
    }

    public QueueParts createQueue(String name) {
        gate.enter("create a queue");
        try {
            return assemble(name, main.objects());
        } finally {
            gate.exit();
        }
    }

    public WaylandProxy borrow(Definition type, long address) {
        type.family();
        synchronized (lock) {
            gate.requireOpen("borrow an object");
            return objects.borrow(main.objects(), type, address).proxy;
        }
    }

    public BackgroundThread readInBackground(long maxBytes) {
        main.door().requireUsable("read");
        return new BackgroundReader(transport, outbox, gate, failure, everyone, queues::turns, maxBytes).start();
    }

    public int liveObjects() {
        synchronized (lock) {
            return objects.size();
        }
    }

    private QueueParts assemble(String name, @Nullable ObjectQueue heir) {
        Waker waker = new Waker();
        Arena memory = Arena.ofShared();
        LocalWork work = new LocalWork();
        work.sleepers.add(waker);
        HandlerFailures thrown = new HandlerFailures();
        Delivery delivery = new Delivery(lock, gate, objects, lifetimes, tracer, thrown);
        Inbox inbox;
        synchronized (lock) {
            inbox = transport.createInbox(delivery);
        }
        ObjectQueue queue = new ObjectQueue(name, inbox, heir, transport.display(), gate, router, work);
        QueueDoor door = new QueueDoor(queue, gate, failure, transport, work.sleepers);
        Poller poller = new Poller(transport, outbox, inbox, waker, memory);
        EventLoop loop = new EventLoop(door, gate, failure, outbox, poller, work, delivery, thrown);
        Roundtrips roundtrips = new Roundtrips(door, loop, delivery, sender, lifetimes);
        Embedding embedding = new Embedding(door, work, outbox, transport.socket());
        QueueParts parts = new QueueParts(queue, door, work, delivery, loop, roundtrips, embedding, waker, memory);
        queues.add(parts);
        return parts;
    }
}
