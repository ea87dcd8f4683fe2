package dev.waylark.internal.transport.direct;

import dev.waylark.internal.fd.OpenFd;
import java.util.ArrayDeque;
import java.util.Deque;

/** Descriptors that have arrived, in order, until the events that carry them are parsed. */
final class ReceivedFds {
    /** A compositor sends descriptors with their events, so hardly any ever wait. */
    static final int MOST = 1024;

    private final Deque<OpenFd> waiting = new ArrayDeque<>();

    void add(int number) {
        waiting.add(new OpenFd(number));
    }

    int size() {
        return waiting.size();
    }

    OpenFd take() {
        return waiting.removeFirst();
    }

    void closeAll() {
        while (!waiting.isEmpty()) {
            take().close();
        }
    }
}
