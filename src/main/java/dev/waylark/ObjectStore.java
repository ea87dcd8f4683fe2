package dev.waylark;

import dev.waylark.ProxyHandle.Origin;
import dev.waylark.internal.sys.ForeignProxies;
import dev.waylark.internal.sys.LibWayland;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A connection's objects, from birth until their proxies are freed. Every method needs the connection's lock. */
final class ObjectStore {
    private static final Comparator<ProxyHandle> NEWEST_FIRST = new Comparator<>() {
        @Override
        public int compare(ProxyHandle a, ProxyHandle b) {
            return Long.compare(b.serial, a.serial);
        }
    };

    private final AddressMap byAddress = new AddressMap();
    private long births;

    /** Takes over a new native proxy, and gives it the dispatcher. */
    ProxyHandle register(
            EventQueue queue,
            WaylandInterface<?> type,
            Origin origin,
            long address,
            int version,
            @Nullable Runnable syncAction) {
        ProxyHandle handle = new ProxyHandle(queue, type, origin, address, LibWayland.id(address), version, null);
        handle.syncAction = syncAction;
        handle.creator = Thread.currentThread().threadId();
        if (handle.createsObjects()) {
            queue.hadObjectFactories = true;
        }
        handle.slot = SlotTable.add(handle.attach());
        add(handle);
        LibWayland.addDispatcher(address, Dispatcher.FUNCTION, handle.slot);
        return handle;
    }

    /** Knows another library's proxy from now on, after checking all that can be checked about it. */
    ProxyHandle borrow(EventQueue queue, WaylandInterface<?> type, long address) {
        String what = "Cannot borrow 0x" + Long.toHexString(address) + " as " + type.name() + ": ";
        String actual = ForeignProxies.interfaceName(address);
        if (!type.name().equals(actual)) {
            throw new IllegalArgumentException(
                    what + (actual == null ? "it is no Wayland object" : "it is a " + actual));
        }
        if (ForeignProxies.display(address) != queue.connection.address) {
            throw new IllegalArgumentException(what + "it belongs to another display. Borrow that display first.");
        }
        int id = LibWayland.id(address);
        ProxyHandle known = byAddress.get(address);
        if (known != null && !known.isForeign()) {
            throw new IllegalArgumentException(what + "it is this display's own " + known + ". Use that object.");
        }
        if (known != null && known.type == type && known.id == id) {
            return known;
        }
        ProxyHandle handle =
                new ProxyHandle(queue, type, Origin.BORROWED, address, id, ForeignProxies.version(address), null);
        handle.usableRequests = Math.min(handle.usableRequests, ForeignProxies.requestCount(address));
        add(handle.attach());
        return handle;
    }

    /** Never reads a proxy's user data, which may be another library's. */
    @Nullable
    ProxyHandle find(long address) {
        return byAddress.get(address);
    }

    /** Forgets an object, and destroys its proxy if that is ours. Does nothing the second time. */
    void free(ProxyHandle handle) {
        if (forget(handle) && !handle.isForeign()) {
            LibWayland.destroy(handle.address);
        }
    }

    /** For a proxy that libwayland destroyed while it sent the destructor. */
    boolean forget(ProxyHandle handle) {
        if (handle.freed) {
            return false;
        }
        handle.freed = true;
        markClosed(handle);
        byAddress.remove(handle);
        if (!handle.isForeign()) {
            SlotTable.remove(handle.slot);
        }
        return true;
    }

    void markClosed(ProxyHandle handle) {
        if (!handle.closed) {
            handle.closed = true;
            handle.listener = null;
        }
    }

    /** Children come before their parents, which is the order that protocols want them destroyed in. */
    List<ProxyHandle> newestFirst() {
        List<ProxyHandle> handles = byAddress.values();
        handles.sort(NEWEST_FIRST);
        return handles;
    }

    int size() {
        return byAddress.size();
    }

    private void add(ProxyHandle handle) {
        handle.serial = births++;
        ProxyHandle stale = byAddress.put(handle);
        if (stale != null) {
            // A borrowed object whose owner destroyed it, so that its address could be reused.
            forget(stale);
        }
    }
}
