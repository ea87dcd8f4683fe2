package dev.waylark.internal.transport;

import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sync.PollSet;
import org.jspecify.annotations.Nullable;

/**
 * One open connection. It is given the connection's lock, and its {@link Failure} to report to. Methods that are not
 * marked as needing the lock are called without it, from inside the gate.
 *
 * <p>A request's {@link Values} have been checked. An object is its {@link Link}, a string or array is a {@code byte[]},
 * and a descriptor is an {@code OpenFd} that stays acquired during the call. An untyped new id has its interface's name
 * as the reference and its version as the number.
 */
public interface WireTransport {
    /** How many descriptors may wait between two flushes, beside {@link Message#MAX_BYTES} of requests. */
    int MAX_FDS = 28;

    /** A bit of {@link #read}'s result: there may be events to dispatch. */
    int EVENTS = 1;

    /** A bit of {@link #read}'s result: the socket has room. */
    int WRITABLE = 2;

    /** How a flush went. */
    enum Flush {
        DONE,
        BLOCKED,
        BROKEN
    }

    int socket();

    /** Whether the connection is another library's, and so outlives {@link #close}. */
    boolean isBorrowed();

    /** The {@code wl_display}, whose own events the transport handles. */
    Link display();

    /** Needs the lock. The first is the default queue's. */
    Inbox createInbox(EventSink sink);

    /**
     * Knows another library's object, after checking all that can be checked about it. Needs the lock.
     *
     * @return a link that has an owner if the object was known already
     */
    Link borrow(Definition type, long address);

    /**
     * Buffers a request that creates nothing, and for which there is room. Needs the lock.
     *
     * @param bytes its size on the wire
     * @param free whether to {@linkplain #free free} the target in the same step
     */
    void send(Link target, Message message, Values arguments, int bytes, boolean free);

    /**
     * As {@link #send}, for a request with a new id. The caller goes on to {@link #attach} it.
     *
     * @return null if there are no ids left
     */
    @Nullable
    Link create(
            Link parent,
            Message message,
            Values arguments,
            int bytes,
            boolean free,
            Definition type,
            int version,
            Inbox inbox);

    /**
     * Gives a new link its owner, and from now on its events to an inbox. Needs the lock.
     *
     * @return the owner of a borrowed object that this one shows to be gone, if any
     */
    @Nullable
    Object attach(Link link, Object owner, Inbox inbox);

    /** Sends an object's later events to another inbox. Needs the lock. */
    void move(Link link, Inbox inbox);

    /** Forgets an object, and tells the compositor nothing. Its events are dropped. Needs the lock. */
    void free(Link link);

    /** Says whether a request's descriptors can be sent, without sending them. Needs the lock. */
    boolean canSend(Message message, Values arguments);

    /** Writes what the socket takes now. Needs the lock. */
    Flush flush();

    /** Whether both the inbox and the socket are empty. It reads nothing. Needs the lock. */
    boolean isIdle(Inbox inbox);

    /**
     * Reads into the inboxes what comes within the time, and runs no handler. It returns at once if {@code inbox} has
     * events, and early if another thread's read brings it some.
     *
     * @param inbox null if the caller dispatches nothing
     * @return {@link #EVENTS} and {@link #WRITABLE}
     */
    int read(@Nullable Inbox inbox, PollSet polls, boolean wantsWritable, long nanos);

    /** The most that one read takes off the socket. */
    int largestRead();

    /** After a broken flush: reads the compositor's last words, and records the failure. */
    void hangUp();

    /** Does what had to wait until no lock was held and no read was under way. It may run the user's logger. */
    void finishCall();

    /** Disconnects. Every object has been freed and every inbox closed, and no other thread is inside. */
    void close();
}
