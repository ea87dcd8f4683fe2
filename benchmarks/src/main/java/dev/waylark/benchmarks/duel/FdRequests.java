package dev.waylark.benchmarks.duel;

import dev.waylark.protocol.wayland.WlShmPool;

/** A batch of {@code wl_shm.create_pool}, which passes a descriptor and creates an object, and the flush. */
final class FdRequests extends MockScene {
    static final int BATCH = 20;

    private final WlShmPool[] pools = new WlShmPool[BATCH];

    @Override
    public long batch() {
        int before = mock.fds();
        long start = System.nanoTime();
        for (int i = 0; i < BATCH; i++) {
            pools[i] = shm.createPool(memory, 4096);
        }
        display.flush();
        long took = System.nanoTime() - start;
        for (WlShmPool pool : pools) {
            mock.deleteId(pool.id());
            pool.close();
        }
        display.flush();
        Contestant.require(mock.serve() == 2 * BATCH && mock.fds() == before + BATCH, "every descriptor arrived");
        display.poll();
        return took;
    }
}
