package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.PollSet;
import dev.waylark.internal.sync.Waker;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.Inbox;
import dev.waylark.internal.transport.Link;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** One {@code wl_display}. libwayland itself checks nearly nothing, so all that reaches it has been checked. */
public final class LibwaylandTransport implements WireTransport {
    private final NativeProxy display;
    private final int socket;
    private final boolean borrowed;
    private final NativeProxies proxies;
    private final NativeQueues queues;
    private final NativeRequests requests;
    private final SpareFds spareFds;
    private final PollSet idlePoll;

    /** Whether any object could receive an event that creates one. */
    private boolean hadObjectFactories;

    /** The arena outlives this transport. */
    public LibwaylandTransport(long address, boolean borrowed, Object lock, Gate gate, Failure failure, Arena arena) {
        this.display = new NativeProxy(address, 1, null);
        this.socket = LibWayland.fd(address);
        this.borrowed = borrowed;
        this.proxies = new NativeProxies(lock);
        this.queues = new NativeQueues(address, borrowed, gate, failure);
        this.requests = new NativeRequests(arena);
        this.spareFds = new SpareFds(arena);
        this.idlePoll = new PollSet(socket, Waker.none(), arena);
    }

    @Override
    public int socket() {
        return socket;
    }

    @Override
    public boolean isBorrowed() {
        return borrowed;
    }

    @Override
    public Link display() {
        return display;
    }

    @Override
    public Inbox createInbox(EventSink sink) {
        return queues.create(sink, proxies);
    }

    @Override
    public Link borrow(Definition type, long address) {
        // So that a protocol error on it can be named.
        NativeTables.of(type);
        return proxies.borrow(display.address, type, address);
    }

    @Override
    public void send(Link target, Message message, Values arguments, int bytes, boolean free) {
        NativeProxy proxy = (NativeProxy) target;
        long slots = requests.encode(message, arguments);
        if (free) {
            proxies.forget(proxy);
        }
        LibWayland.marshal(proxy.address, message.opcode, 0, proxy.version, free, slots);
    }

    @Override
    public @Nullable Link create(
            Link parent,
            Message message,
            Values arguments,
            int bytes,
            boolean free,
            Definition type,
            int version,
            Inbox inbox) {
        NativeProxy proxy = (NativeProxy) parent;
        long table = NativeTables.of(type);
        long slots = requests.encode(message, arguments);
        hadObjectFactories |= version >= type.description().createsObjectsSince;
        // A child is born on its parent's native queue, which need not be the one meant.
        long queue = ((NativeInbox) inbox).address;
        boolean wrap = proxy.inbox != inbox && !(proxy == display && queue == 0);
        long factory = wrap ? LibWayland.createWrapper(proxy.address, queue) : proxy.address;
        proxies.expectBirth();
        try {
            if (free) {
                proxies.forget(proxy);
            }
            long address = LibWayland.marshal(factory, message.opcode, table, version, free, slots);
            return address == 0 ? null : new NativeProxy(address, version, null);
        } finally {
            if (wrap) {
                LibWayland.destroyWrapper(factory);
            }
        }
    }

    @Override
    public @Nullable Object attach(Link link, Object owner, Inbox inbox) {
        NativeProxy proxy = (NativeProxy) link;
        if (proxy.id < 0 && proxy.borrowedAs == null) {
            // The compositor created it, and its parent may have moved since libwayland read that event.
            LibWayland.setQueue(proxy.address, ((NativeInbox) inbox).address);
        }
        NativeProxy stale = proxies.attach(proxy, owner, (NativeInbox) inbox);
        return stale == null ? null : stale.owner();
    }

    @Override
    public void move(Link link, Inbox inbox) {
        NativeProxy proxy = (NativeProxy) link;
        proxy.inbox = (NativeInbox) inbox;
        LibWayland.setQueue(proxy.address, proxy.inbox.address);
    }

    @Override
    public void free(Link link) {
        NativeProxy proxy = (NativeProxy) link;
        proxies.forget(proxy);
        if (proxy.borrowedAs == null) {
            LibWayland.destroy(proxy.address);
        }
    }

    @Override
    public boolean canSend(Message message, Values arguments) {
        return spareFds.canCopy(message, arguments);
    }

    @Override
    public Flush flush() {
        if (LibWayland.flush(display.address)) {
            return Flush.DONE;
        }
        int result = LibWayland.flushWithErrno(display.address);
        if (result >= 0) {
            return Flush.DONE;
        }
        // Once the display has failed with EAGAIN, every flush says EAGAIN.
        return result == -LibC.EAGAIN() && LibWayland.error(display.address) == 0 ? Flush.BLOCKED : Flush.BROKEN;
    }

    @Override
    public boolean isIdle(Inbox inbox) {
        return queues.isIdle((NativeInbox) inbox, idlePoll);
    }

    @Override
    public int read(@Nullable Inbox inbox, PollSet polls, boolean wantsWritable, long nanos) {
        return queues.read((NativeInbox) inbox, polls, wantsWritable, nanos);
    }

    @Override
    public int largestRead() {
        return ClientLibrary.readsEverything() ? Integer.MAX_VALUE : Message.MAX_BYTES;
    }

    @Override
    public void hangUp() {
        queues.hangUp();
    }

    @Override
    public void finishCall() {
        NativeLog.publish();
    }

    @Override
    public void close() {
        // On a connection that lives on, a proxy out of our reach may still get events. Leak a few bytes for it.
        queues.destroy(borrowed && hadObjectFactories);
        if (!borrowed) {
            LibWayland.disconnect(display.address);
        }
    }
}
