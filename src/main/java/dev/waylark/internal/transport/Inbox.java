package dev.waylark.internal.transport;

import dev.waylark.internal.sync.Waker;

/** A transport's side of one event queue: the events that have been read and not yet dispatched. */
public interface Inbox {
    /** Hands all events to the sink. One thread at a time calls this, and may do so again from inside a handler. */
    void dispatch();

    /**
     * Until {@link #unwatch}, no event gets here unless the socket becomes readable or the waker is signalled.
     *
     * @return false, with nothing to undo, if there may be events already
     */
    boolean watch(Waker waker);

    /** Does nothing if the inbox is not watched. */
    void unwatch();

    /** For an inbox that has no objects. Needs the lock. */
    void close();
}
