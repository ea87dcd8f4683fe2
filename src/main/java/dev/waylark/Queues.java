package dev.waylark;

import dev.waylark.internal.sys.LibWayland;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * A connection's event queues.
 *
 * <p>A native queue is reused but not destroyed before the display closes. When an event that creates an object loses
 * its target, libwayland keeps the new proxy, out of our reach, and would later queue its events into freed memory.
 */
final class Queues {
    final EventQueue main;

    private final Connection connection;
    private final List<EventQueue> open = new CopyOnWriteArrayList<>();

    /** Has no objects. Reading or dispatching with it runs no handler. */
    private final long quiet;

    private final AtomicInteger readers = new AtomicInteger();
    private volatile boolean embedded;

    // Guarded by the connection's lock.
    private final Deque<Long> spare = new ArrayDeque<>();
    private long eventsOfClosed;
    private boolean hadObjectFactories;

    Queues(Connection connection) {
        this.connection = connection;
        this.main = create("default", !connection.borrowed);
        this.quiet = LibWayland.createQueue(connection.address);
    }

    /** The caller is inside the gate. */
    EventQueue create(String name) {
        return create(name, false);
    }

    List<EventQueue> all() {
        return open;
    }

    long quiet() {
        return quiet;
    }

    /** Needs the connection's lock. */
    long events() {
        long events = eventsOfClosed;
        for (EventQueue queue : open) {
            events += queue.delivery.events;
        }
        return events;
    }

    boolean isDispatchingHere() {
        for (EventQueue queue : open) {
            if (queue.loop.turn.isMine()) {
                return true;
            }
        }
        return false;
    }

    void markEmbedded() {
        embedded = true;
    }

    /**
     * Ends a prepared read by reading into the queues, and returns false if the connection fails. A read waits for every
     * prepared reader, and a {@link ReadIntent} may be held for ever, so those are revoked first.
     */
    boolean read() {
        readers.incrementAndGet();
        try {
            if (embedded) {
                for (EventQueue queue : open) {
                    queue.embedding.revoke();
                }
            }
            return LibWayland.read(connection.address);
        } finally {
            readers.decrementAndGet();
        }
    }

    boolean isReading() {
        return readers.get() > 0;
    }

    /** Closes the open objects of a closed queue. */
    void closeObjects(EventQueue queue) {
        for (ProxyHandle handle : objectsOn(queue)) {
            if (handle.syncAction == null) {
                connection.lifetimes.close(handle);
            }
        }
    }

    /** Empties a closed queue. Objects that must outlive it move to the main queue. The caller has its turn. */
    void retire(EventQueue queue) {
        queue.embedding.close();
        do {
            closeObjects(queue);
            queue.delivery.backlog.dropAll();
        } while (!moveRemains(queue));
        queue.delivery.dispatchPending();
        queue.dispose();
        synchronized (connection.lock) {
            open.remove(queue);
            spare.add(queue.address);
            eventsOfClosed += queue.delivery.events;
            hadObjectFactories |= queue.hadObjectFactories;
        }
    }

    /** Part of the teardown, after all proxies are freed. */
    void destroyAll() {
        synchronized (connection.lock) {
            for (EventQueue queue : open) {
                queue.dispose();
                spare.add(queue.address);
                hadObjectFactories |= queue.hadObjectFactories;
            }
            // On a connection that lives on, a proxy out of our reach may still get events. Leak a few bytes for it.
            if (!(connection.borrowed && hadObjectFactories)) {
                for (long address : spare) {
                    if (address != 0) {
                        LibWayland.destroyQueue(address);
                    }
                }
            }
            spare.clear();
            LibWayland.destroyQueue(quiet);
        }
    }

    private EventQueue create(String name, boolean nativeDefault) {
        synchronized (connection.lock) {
            if (!nativeDefault && spare.isEmpty()) {
                spare.add(LibWayland.createQueue(connection.address));
            }
            EventQueue queue = new EventQueue(connection, name, nativeDefault ? 0 : spare.getLast());
            spare.pollLast();
            open.add(queue);
            return queue;
        }
    }

    /** False if an object is still open, because another thread has just created it. */
    private boolean moveRemains(EventQueue queue) {
        synchronized (connection.lock) {
            List<ProxyHandle> remains = objectsOn(queue);
            for (ProxyHandle handle : remains) {
                if (!handle.isClosed() && !handle.ending && handle.syncAction == null) {
                    return false;
                }
            }
            for (ProxyHandle handle : remains) {
                handle.listener = null;
                handle.creator = ProxyHandle.NOT_AWAITED;
                handle.queue = main;
                LibWayland.setQueue(handle.address, main.address);
            }
            main.hadObjectFactories |= queue.hadObjectFactories;
            return true;
        }
    }

    private List<ProxyHandle> objectsOn(EventQueue queue) {
        List<ProxyHandle> handles = new ArrayList<>();
        synchronized (connection.lock) {
            for (ProxyHandle handle : connection.objects.newestFirst()) {
                if (handle.queue == queue) {
                    handles.add(handle);
                }
            }
        }
        return handles;
    }
}
