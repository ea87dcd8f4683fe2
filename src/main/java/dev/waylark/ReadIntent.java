package dev.waylark;

import dev.waylark.internal.loop.Embedding;

/**
 * Announces that another event loop is about to sleep on a queue's descriptor. While it is open, nothing that concerns
 * the queue can happen without making that descriptor readable.
 *
 * {@snippet :
 * try (ReadIntent intent = display.prepareRead()) {
 *     myLoop.awaitReadable(intent.fd());
 * }
 * display.poll();
 * }
 *
 * <p>One left open cannot block Waylark: any read on the connection withdraws it, as do the next intent and closing the
 * queue. Until then it holds up other libraries that read the same connection, such as EGL. Safe from any thread.
 */
public final class ReadIntent implements AutoCloseable {
    private final Embedding embedding;
    private final int fd;

    ReadIntent(Embedding embedding) {
        this.embedding = embedding;
        this.fd = embedding.fd();
        embedding.begin(this);
    }

    /** {@return the descriptor to watch for readability, which is always the queue's {@link EventQueue#fd()}} */
    public int fd() {
        return fd;
    }

    /** Withdraws the intent. Does nothing the second time. */
    @Override
    public void close() {
        embedding.end(this);
    }

    @Override
    public String toString() {
        return "ReadIntent[fd=" + fd + "]";
    }
}
