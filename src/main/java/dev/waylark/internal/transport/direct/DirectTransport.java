package dev.waylark.internal.transport.direct;

import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;
import dev.waylark.internal.sync.PollSet;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.transport.EventSink;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.Inbox;
import dev.waylark.internal.transport.Link;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.raw.libc.LibC;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** One socket. Reading and writing never wait, so both happen under the connection's lock, and only a poll without. */
public final class DirectTransport implements WireTransport {
    /** Nothing announces that descriptors may be sent again, so a crowded write is tried this often. */
    private static final long RETRY_NANOS = 1_000_000;

    /** More than a socket holds, however the compositor cut its writes. */
    private static final int MOST_LAST_READS = 4096;

    private static final int MOST_SKIPPED_WAITS = 63;

    private final int socket;
    private final Object lock;
    private final Failure failure;
    private final ObjectIds ids = new ObjectIds();
    private final Verdict verdict = new Verdict();
    private final DirectLink display = new DirectLink(ids.next(), 1, Definition.of(WlDisplay.INTERFACE), null);
    private final SocketReader reader;
    private final RequestWriter writer;

    // Guarded by the lock.
    private int penalty;
    private int waitsToSkip;

    /** Takes over the socket. The arena outlives this transport. */
    public DirectTransport(int socket, Object lock, Failure failure, Arena arena) {
        this.socket = socket;
        this.lock = lock;
        this.failure = failure;
        this.reader = new SocketReader(socket, ids, verdict, arena);
        this.writer = new RequestWriter(socket, arena);
        ids.add(display);
    }

    @Override
    public int socket() {
        return socket;
    }

    @Override
    public boolean isBorrowed() {
        return false;
    }

    @Override
    public Link display() {
        return display;
    }

    @Override
    public Inbox createInbox(EventSink sink) {
        return new DirectInbox(lock, ids, verdict, sink);
    }

    @Override
    public Link borrow(Definition type, long address) {
        throw new UnsupportedOperationException("Cannot borrow a " + type.name + " on the direct transport, which"
                + " shares its connection with no library. Use Display.borrow, or connect with Transport.LIBWAYLAND.");
    }

    @Override
    public void send(Link target, Message message, Values arguments, int bytes, boolean free) {
        writer.encode(target.id, message, arguments, bytes, 0);
        writer.commit(message, bytes);
        if (free) {
            free(target);
        }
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
        int id = ids.next();
        DirectLink child = id == 0 ? null : new DirectLink(id, version, type, (DirectInbox) inbox);
        if (child != null) {
            writer.encode(parent.id, message, arguments, bytes, id);
            ids.add(child);
            writer.commit(message, bytes);
        }
        if (free) {
            free(parent);
        }
        return child;
    }

    @Override
    public @Nullable Object attach(Link link, Object owner, Inbox inbox) {
        ((DirectLink) link).setOwner(owner);
        move(link, inbox);
        return null;
    }

    @Override
    public void move(Link link, Inbox inbox) {
        ((DirectLink) link).inbox = (DirectInbox) inbox;
    }

    @Override
    public void free(Link link) {
        ids.free((DirectLink) link);
    }

    /** Nothing is copied, so only a descriptor that native code closed behind its {@code Fd} cannot be sent. */
    @Override
    public boolean canSend(Message message, Values arguments) {
        for (int i = 0; i < message.arguments.length; i++) {
            if (arguments.references[i] instanceof OpenFd fd && fd.isClosedElsewhere()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public Flush flush() {
        return writer.flush();
    }

    @Override
    public boolean isIdle(Inbox inbox) {
        return ((DirectInbox) inbox).isEmpty() && reader.isEmpty();
    }

    @Override
    public int read(@Nullable Inbox inbox, PollSet polls, boolean wantsWritable, long nanos) {
        int result = waitAndRead((DirectInbox) inbox, polls, wantsWritable, nanos);
        verdict.reportTo(failure);
        return result;
    }

    private int waitAndRead(@Nullable DirectInbox own, PollSet polls, boolean wantsWritable, long nanos) {
        int ready = LibC.POLLIN();
        if (nanos > 0 || wantsWritable) {
            boolean crowded;
            synchronized (lock) {
                if (own != null) {
                    if (!own.isEmpty() || (!wantsWritable && readEarly() && !own.isEmpty())) {
                        return EVENTS;
                    }
                    own.setSleeper(polls.waker);
                }
                crowded = writer.isCrowded();
            }
            long limit = verdict.isReached() ? 0 : crowded ? Math.min(nanos, RETRY_NANOS) : nanos;
            ready = polls.poll(wantsWritable && !crowded, limit);
        }
        boolean events;
        synchronized (lock) {
            if (own != null) {
                own.setSleeper(null);
            }
            if ((ready & PollSet.HANG_UP) != 0) {
                readLastWords();
            }
            // A queue is emptied before more is read for it, or a compositor that floods would make it grow.
            boolean came = (ready & LibC.POLLIN()) != 0 && (own == null || own.isEmpty()) && reader.read();
            events = came || (own != null && !own.isEmpty());
        }
        return (events ? EVENTS : 0) | ((ready & (LibC.POLLOUT() | PollSet.HANG_UP)) == LibC.POLLOUT() ? WRITABLE : 0);
    }

    @Override
    public int largestRead() {
        return SocketReader.BUFFER_BYTES;
    }

    @Override
    public void hangUp() {
        synchronized (lock) {
            readLastWords();
        }
        verdict.reportTo(failure);
    }

    @Override
    public void finishCall() {}

    @Override
    public void close() {
        writer.releaseFds();
        reader.close();
        Descriptors.close(socket);
    }

    /**
     * A read before the poll saves a system call if events are waiting, and wastes one if not. So after each miss, twice as
     * many waits go straight to the poll.
     */
    private boolean readEarly() {
        if (waitsToSkip > 0) {
            waitsToSkip--;
            return false;
        }
        boolean came = reader.read();
        penalty = came ? 0 : Math.min(2 * penalty + 1, MOST_SKIPPED_WAITS);
        waitsToSkip = penalty;
        return came;
    }

    /** They may be a protocol error. */
    private void readLastWords() {
        int reads = 0;
        while (reads < MOST_LAST_READS && reader.read()) {
            reads++;
        }
        int errno = writer.errno();
        if (errno != 0 && errno != LibC.EAGAIN() && errno != LibC.EPIPE() && errno != LibC.ECONNRESET()) {
            verdict.lost("Cannot write to the compositor's socket: " + ErrnoCall.describe(errno) + ".");
        }
        verdict.hungUp();
    }
}
