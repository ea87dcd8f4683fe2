package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.transport.Link;
import org.jspecify.annotations.Nullable;

/** A {@code wl_proxy}. Its fields change under the connection's lock. */
final class NativeProxy extends Link {
    final long address;

    /** Where its events go. Null for a proxy that is not ours to listen to or to destroy. */
    @Nullable
    NativeInbox inbox;

    /** Its place in the {@link SlotTable}, or 0. */
    int slot;

    /** For another library's proxy, the interface that it was borrowed as. */
    final @Nullable Definition borrowedAs;

    NativeProxy(long address, int version, @Nullable Definition borrowedAs) {
        this(address, LibWayland.id(address), version, borrowedAs);
    }

    NativeProxy(long address, int id, int version, @Nullable Definition borrowedAs) {
        super(id, version);
        this.address = address;
        this.borrowedAs = borrowedAs;
    }

    void setOwner(Object newOwner) {
        owner = newOwner;
    }

    @Override
    public int usableRequests() {
        return borrowedAs == null ? super.usableRequests() : ForeignProxies.requestCount(address);
    }

    @Override
    public long address() {
        return address;
    }
}
