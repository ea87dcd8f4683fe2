package dev.waylark.benchmarks.duel;

import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.protocol.wayland.Header;
import dev.waylark.raw.protocol.wayland.wl_pointer_listener;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** Pointer motion through jextract's output alone: a listener struct with an upcall stub in it. */
final class JextractEvents implements Contestant {
    private final Mock mock = new Mock();
    private final Arena arena = Arena.ofShared();
    private final MemorySegment display = WaylandClient.wl_display_connect_to_fd(mock.clientFd());
    private int heard;
    private long sum;

    JextractEvents() {
        // The mock needs only an id to send to, so no request is made.
        MemorySegment pointer = WaylandClient.wl_proxy_create(display, Header.wl_pointer_interface());
        MemorySegment listener = wl_pointer_listener.allocate(arena);
        wl_pointer_listener.motion(
                listener,
                wl_pointer_listener.motion.allocate(
                        (data, from, time, x, y) -> {
                            heard++;
                            sum += time + (long) (x / 256.0 - y / 256.0);
                        },
                        arena));
        WaylandClient.wl_proxy_add_listener(pointer, listener, MemorySegment.NULL);
        for (int i = 0; i < Events.BATCH; i++) {
            mock.addEvent(WaylandClient.wl_proxy_get_id(pointer), 2, 3, 1);
        }
    }

    @Override
    public long batch() {
        heard = 0;
        sum = 0;
        mock.sendBatch();
        long start = System.nanoTime();
        while (heard < Events.BATCH) {
            Contestant.require(WaylandClient.wl_display_dispatch(display) >= 0, "the connection lives");
        }
        long took = System.nanoTime() - start;
        Contestant.require(sum == Events.BATCH, "every event arrived");
        return took;
    }

    @Override
    public void close() {
        WaylandClient.wl_display_disconnect(display);
        arena.close();
    }
}
