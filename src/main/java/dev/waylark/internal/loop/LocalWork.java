package dev.waylark.internal.loop;

import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.receive.Delivery;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Sleepers;

/** What other threads leave for one queue's dispatching thread, and the waking of that thread. Takes no lock. */
public final class LocalWork implements ObjectQueue.Dispatcher {
    /** Everywhere that a thread may be asleep for this queue. */
    public final Sleepers sleepers = new Sleepers();

    private final Tasks tasks = new Tasks();
    private volatile boolean wakeupRequested;
    private volatile boolean heldEventsReady;

    public void execute(Runnable task) {
        tasks.add(task);
        sleepers.signal();
    }

    public void wakeup() {
        wakeupRequested = true;
        sleepers.signal();
    }

    @Override
    public void heldEventsReady() {
        heldEventsReady = true;
        sleepers.signal();
    }

    boolean isPending() {
        return !tasks.isEmpty() || heldEventsReady;
    }

    boolean isWakeupRequested() {
        return wakeupRequested;
    }

    void clearWakeup() {
        if (wakeupRequested) {
            wakeupRequested = false;
        }
    }

    /** Does the work, on the dispatching thread. Tasks are dropped once the queue or its display is closing. */
    void run(Delivery delivery, ObjectQueue queue, Gate gate) {
        if (heldEventsReady || delivery.holdsEvents()) {
            heldEventsReady = false;
            delivery.settle();
        }
        if (!tasks.isEmpty()) {
            tasks.beginBatch();
            for (Runnable task = tasks.next(); task != null; task = tasks.next()) {
                if (!queue.isMarkedClosed() && !gate.isClosing()) {
                    delivery.run(task);
                }
            }
        }
    }
}
