package dev.waylark.internal.connection;

import dev.waylark.internal.loop.Embedding;
import dev.waylark.internal.loop.EventLoop;
import dev.waylark.internal.loop.LocalWork;
import dev.waylark.internal.loop.QueueDoor;
import dev.waylark.internal.loop.Roundtrips;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.receive.Delivery;
import dev.waylark.internal.sync.Waker;
import java.lang.foreign.Arena;

/** The parts of one event queue. */
public record QueueParts(
        ObjectQueue objects,
        QueueDoor door,
        LocalWork work,
        Delivery delivery,
        EventLoop loop,
        Roundtrips roundtrips,
        Embedding embedding,
        Waker waker,
        Arena memory) {
    void dispatchPending() {
        delivery.dispatch(objects);
    }

    void dispose() {
        waker.close();
        memory.close();
    }
}
