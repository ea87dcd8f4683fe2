package dev.waylark.internal.transport.direct;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Inbox;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One queue's parsed events. Readers fill one batch under the connection's lock while the dispatching thread empties the
 * other without it, so an event costs no lock.
 */
final class DirectInbox implements Inbox {
    private final Object lock;
    private final ObjectIds ids;
    private final Verdict verdict;
    private final EventSink sink;

    /** The dispatching thread's. */
    private EventBatch current = new EventBatch();

    // Guarded by the lock.
    private EventBatch incoming = new EventBatch();
    private @Nullable Waker sleeper;
    private @Nullable Waker watcher;

    DirectInbox(Object lock, ObjectIds ids, Verdict verdict, EventSink sink) {
        this.lock = lock;
        this.ids = ids;
        this.verdict = verdict;
        this.sink = sink;
    }

    @Override
    public void dispatch() {
        // A handler that dispatches goes on in the same batch, and may swap it.
        while (!current.isEmpty() || swap()) {
            EventBatch batch = current;
            DirectLink target = batch.nextTarget();
            Message event = target.events[batch.nextOpcode()];
            long position = batch.take(event);
            Object owner = target.owner();
            if (owner == null) {
                drop(batch, event, position);
                continue;
            }
            try {
                sink.receive(owner, event.opcode, batch, position);
            } catch (Throwable thrown) {
                sink.report(thrown);
            }
        }
    }

    @Override
    public boolean watch(Waker waker) {
        synchronized (lock) {
            watcher = isEmpty() ? waker : null;
            return watcher != null;
        }
    }

    @Override
    public void unwatch() {
        synchronized (lock) {
            watcher = null;
        }
    }

    /** Closes the descriptors of events that will never be dispatched. */
    @Override
    public void close() {
        for (EventBatch batch : List.of(current, incoming)) {
            while (!batch.isEmpty()) {
                Message event = batch.nextTarget().events[batch.nextOpcode()];
                drop(batch, event, batch.take(event));
            }
            batch.clear();
        }
    }

    /** Needs the lock. Exact for the dispatching thread. */
    boolean isEmpty() {
        return current.isEmpty() && incoming.isEmpty();
    }

    /** Names whom another thread's read must wake. Needs the lock. */
    void setSleeper(@Nullable Waker waker) {
        sleeper = waker;
    }

    /** The batch to add an event to. Needs the lock, which whoever is woken waits for. */
    EventBatch receiving() {
        if (incoming.isEmpty()) {
            if (sleeper != null) {
                sleeper.signal();
            }
            if (watcher != null) {
                watcher.signal();
            }
        }
        return incoming;
    }

    private boolean swap() {
        EventBatch spent = current;
        spent.clear();
        synchronized (lock) {
            if (incoming.isEmpty() || verdict.withholdsEvents()) {
                return false;
            }
            current = incoming;
            incoming = spent;
            return true;
        }
    }

    /** For an event whose target was freed after it was read. */
    private void drop(EventBatch batch, Message event, long position) {
        if (event.carriesResources) {
            Values arguments = new Values(event.arguments.length);
            batch.decode(event, position, arguments);
            for (int i = 0; i < event.arguments.length; i++) {
                if (arguments.references[i] instanceof OpenFd fd) {
                    fd.close();
                } else if (event.arguments[i].kind() == Argument.NEW_ID
                        && arguments.references[i] instanceof DirectLink child) {
                    synchronized (lock) {
                        ids.free(child);
                    }
                }
            }
        }
    }
}
