package dev.waylark.internal.object;

import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.transport.Link;
import dev.waylark.internal.transport.WireTransport;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connection's objects, from birth until they are freed. Every method needs the connection's lock. */
public final class ObjectStore {
    private final WireTransport transport;
    private @Nullable ProxyHandle newest;
    private int size;

    public ObjectStore(WireTransport transport) {
        this.transport = transport;
    }

    /** Takes over a new link. */
    public ProxyHandle register(
            ObjectQueue queue, Definition type, ProxyHandle.Origin origin, Link link, @Nullable Runnable syncAction) {
        ProxyHandle handle = new ProxyHandle(queue, type, origin, link, null, syncAction);
        if (newest != null) {
            newest.newer = handle;
        }
        handle.older = newest;
        newest = handle;
        size++;
        if (transport.attach(link, handle, queue.inbox) instanceof ProxyHandle gone) {
            forget(gone);
        }
        return handle;
    }

    public ProxyHandle borrow(ObjectQueue queue, Definition type, long address) {
        Link link = transport.borrow(type, address);
        return link.owner() instanceof ProxyHandle known
                ? known
                : register(queue, type, ProxyHandle.Origin.BORROWED, link, null);
    }

    /** Does nothing the second time. */
    public void free(ProxyHandle handle) {
        if (handle.origin == ProxyHandle.Origin.WRAPPER) {
            handle.markFreed();
        } else if (!handle.isFreed()) {
            forget(handle);
            transport.free(handle.link);
        }
    }

    /** For an object that the transport frees as it sends the destructor. */
    public void forget(ProxyHandle handle) {
        handle.markFreed();
        if (handle.older != null) {
            handle.older.newer = handle.newer;
        }
        if (handle.newer != null) {
            handle.newer.older = handle.older;
        } else if (newest == handle) {
            newest = handle.older;
        }
        handle.older = null;
        handle.newer = null;
        size--;
    }

    /** For a closed object that must outlive its queue. */
    public void moveToHeir(ProxyHandle handle) {
        handle.moveToHeir();
        if (!handle.isForeign()) {
            transport.move(handle.link, handle.queue().inbox);
        }
    }

    /**
     * Children come before their parents, which is the order that protocols want them destroyed in.
     *
     * @param queue null for those of all queues
     */
    public List<ProxyHandle> newestFirst(@Nullable ObjectQueue queue) {
        List<ProxyHandle> handles = new ArrayList<>();
        for (ProxyHandle handle = newest; handle != null; handle = handle.older) {
            if (queue == null || handle.queue() == queue) {
                handles.add(handle);
            }
        }
        return handles;
    }

    public int size() {
        return size;
    }
}
