package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.sync.Stack;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Inbox;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A {@code wl_event_queue}. */
final class NativeInbox implements Inbox {
    /** 0 for libwayland's default queue. */
    final long address;

    final EventSink sink;

    /** What was thrown when there was no stack left to report it. */
    @Nullable
    Throwable unreported;

    private final NativeQueues queues;
    private final NativeProxies proxies;

    /** Set while a read is prepared for the sake of another event loop. */
    private @Nullable Waker watcher;

    NativeInbox(long address, EventSink sink, NativeQueues queues, NativeProxies proxies) {
        this.address = address;
        this.sink = sink;
        this.queues = queues;
        this.proxies = proxies;
    }

    @Override
    public void dispatch() {
        // A stack overflow inside the upcall stub, before Dispatcher can catch it, would end the JVM. Overflow here.
        Stack.require(Stack.FOR_UPCALL);
        proxies.awaitBirths();
        queues.dispatch(address);
        Throwable thrown = unreported;
        if (thrown != null) {
            unreported = null;
            sink.report(thrown);
        }
    }

    /** One event, straight from libwayland. */
    void receive(NativeProxy target, int opcode, long slots) {
        sink.receive(Objects.requireNonNull(target.owner()), opcode, proxies, slots);
        proxies.awaitBirths();
    }

    @Override
    public synchronized boolean watch(Waker waker) {
        watcher = queues.prepareToWatch(address) ? waker : null;
        return watcher != null;
    }

    @Override
    public synchronized void unwatch() {
        if (watcher != null) {
            watcher = null;
            queues.cancelRead();
        }
    }

    /** Stops watching for the sake of a reader, and wakes the watcher, since that read may bring it events. */
    synchronized void revoke() {
        Waker known = watcher;
        if (known != null) {
            unwatch();
            known.signal();
        }
    }

    @Override
    public void close() {
        queues.recycle(this);
    }
}
