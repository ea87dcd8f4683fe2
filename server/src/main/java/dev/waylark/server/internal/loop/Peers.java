package dev.waylark.server.internal.loop;

import dev.waylark.server.internal.object.Peer;
import dev.waylark.server.internal.sys.Poller;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The clients that the poller watches, and those of them that have events to write or are to be torn down. */
final class Peers {
    private final Poller poller;
    private final Set<Peer> all = new LinkedHashSet<>();
    private final Queue<Peer> unsettled = new ArrayDeque<>();
    private final BitSet awaitingRoom = new BitSet();
    private @Nullable Peer[] bySocket = new Peer[0];

    Peers(Poller poller) {
        this.poller = poller;
    }

    void add(Peer peer) {
        poller.add(peer.socket());
        int number = peer.socket().number();
        if (number >= bySocket.length) {
            bySocket = Arrays.copyOf(bySocket, 2 * number + 1);
        }
        bySocket[number] = peer;
        all.add(peer);
    }

    @Nullable
    Peer at(int socket) {
        return socket < bySocket.length ? bySocket[socket] : null;
    }

    int count() {
        return all.size();
    }

    List<Peer> list() {
        return List.copyOf(all);
    }

    void settleSoon(Peer peer) {
        unsettled.add(peer);
    }

    /** Tearing one client down runs the program's actions, which may unsettle others. */
    void settle() {
        for (Peer peer = unsettled.poll(); peer != null; peer = unsettled.poll()) {
            peer.settle();
            int number = peer.socket().number();
            boolean full = peer.isConnected() && peer.backlog() > 0;
            if (full != awaitingRoom.get(number)) {
                awaitingRoom.set(number, full);
                poller.change(peer.socket(), true, full);
            }
            if (!peer.isConnected()) {
                all.remove(peer);
                bySocket[number] = null;
                poller.remove(peer.socket());
                peer.tearDown();
            }
        }
    }
}
