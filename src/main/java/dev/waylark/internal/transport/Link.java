package dev.waylark.internal.transport;

import org.jspecify.annotations.Nullable;

/** A transport's side of one protocol object. */
public abstract class Link {
    public final int id;
    public final int version;

    /** The runtime's side of the object, which means nothing to a transport. Set once, under the lock. */
    protected @Nullable Object owner;

    protected Link(int id, int version) {
        this.id = id;
        this.version = version;
    }

    public final @Nullable Object owner() {
        return owner;
    }

    /** How many of its interface's requests can be sent. Another library may know fewer than we do. */
    public int usableRequests() {
        return Integer.MAX_VALUE;
    }

    /** What native libraries know the object by. */
    public abstract long address();
}
