package dev.waylark.internal.connection;

import dev.waylark.internal.lifetime.Lifetimes;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ObjectStore;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Sleepers;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** A connection's open event queues, and the closing of one. */
public final class Queues {
    private final Object lock;
    private final Gate gate;
    private final Sleepers loops;
    private final ObjectStore objects;
    private final Lifetimes lifetimes;
    private final List<QueueParts> open = new CopyOnWriteArrayList<>();

    /** Guarded by the lock. */
    private long eventsOfClosed;

    Queues(Object lock, Gate gate, Sleepers loops, ObjectStore objects, Lifetimes lifetimes) {
        this.lock = lock;
        this.gate = gate;
        this.loops = loops;
        this.objects = objects;
        this.lifetimes = lifetimes;
    }

    public long events() {
        synchronized (lock) {
            long events = eventsOfClosed;
            for (QueueParts queue : open) {
                events += queue.delivery().events();
            }
            return events;
        }
    }

    /** Does nothing to the default queue. */
    public void close(QueueParts queue) {
        if (queue.objects().heir == queue.objects() || !gate.tryEnter()) {
            return;
        }
        try {
            queue.door().close(() -> retire(queue));
            queue.work().sleepers.signal();
            lifetimes.closeAll(queue.objects());
        } finally {
            queue.door().exit();
        }
    }

    void add(QueueParts queue) {
        loops.add(queue.work().sleepers);
        open.add(queue);
    }

    /** The default queue is the first. */
    List<QueueParts> all() {
        return open;
    }

    int turns() {
        int turns = 0;
        for (QueueParts queue : open) {
            turns += queue.loop().turns();
        }
        return turns;
    }

    boolean isDispatchingHere() {
        for (QueueParts queue : open) {
            if (queue.door().isDispatchedHere()) {
                return true;
            }
        }
        return false;
    }

    /** Empties a closed queue. Objects that must outlive it move to the default queue. The caller has its turn. */
    private void retire(QueueParts queue) {
        queue.embedding().close();
        do {
            lifetimes.closeAll(queue.objects());
            queue.delivery().dropHeldEvents();
        } while (!moveRemains(queue.objects()));
        queue.dispatchPending();
        loops.remove(queue.work().sleepers);
        queue.dispose();
        synchronized (lock) {
            open.removeIf(other -> other == queue);
            queue.objects().inbox.close();
            eventsOfClosed += queue.delivery().events();
        }
    }

    /** False if an object is still open, because another thread has just created it. */
    private boolean moveRemains(ObjectQueue queue) {
        synchronized (lock) {
            List<ProxyHandle> remains = objects.newestFirst(queue);
            for (ProxyHandle handle : remains) {
                if (!handle.isClosedOrEnding() && handle.syncAction == null) {
                    return false;
                }
            }
            remains.forEach(objects::moveToHeir);
            return true;
        }
    }
}
