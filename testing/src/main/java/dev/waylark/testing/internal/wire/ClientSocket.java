package dev.waylark.testing.internal.wire;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Poller;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.server.internal.wire.Inbox;
import dev.waylark.server.internal.wire.Outbox;
import dev.waylark.testing.internal.process.Eventually;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** A connection to a compositor, for one thread at a time. */
public final class ClientSocket implements AutoCloseable {
    private final OpenFd socket;
    private final Inbox inbox;
    private final Outbox outbox;
    private final Poller poller;

    public ClientSocket(String path) {
        socket = Sockets.connect(Path.of(path));
        inbox = new Inbox(socket, new AtomicInteger());
        outbox = new Outbox(socket);
        poller = new Poller();
        poller.add(socket);
    }

    /** Queues bytes, with duplicates of the descriptors. */
    public void write(byte[] message, List<Integer> fds) {
        fds.forEach(fd -> outbox.attach(OpenFd.duplicate(fd)));
        outbox.add(message, message.length);
    }

    /** Writes what the socket takes. */
    public void flush() {
        outbox.flush();
    }

    /** Sends what is queued, and returns the inbox once it stands at the next message. */
    public Inbox next() {
        long start = System.nanoTime();
        while (!inbox.next()) {
            if (System.nanoTime() - start > Eventually.PATIENCE.toNanos()) {
                throw new IllegalStateException("the compositor does not answer");
            }
            flush();
            poller.change(socket, true, outbox.backlog() > 0);
            poller.await(1000);
            if (!inbox.fill()) {
                throw new IllegalStateException("the compositor hung up");
            }
        }
        return inbox;
    }

    @Override
    public void close() {
        poller.close();
        inbox.close();
        outbox.close();
        socket.close();
    }
}
