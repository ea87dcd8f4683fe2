package dev.waylark.benchmarks.duel;

import static java.lang.foreign.ValueLayout.JAVA_INT;

import dev.waylark.shm.SharedMemory;
import dev.waylark.toolkit.Argb;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;

/** One pass over a 4K buffer in shared memory, as in pixels.c. */
final class PixelPass implements Contestant {
    private static final long BYTES = 3840L * 2160 * Integer.BYTES;
    private static final int STRAIGHT = 0x80ff00ff;

    private final Work work;
    private final Arena arena = Arena.ofShared();
    private final MemorySegment source = map();
    private final MemorySegment target = map();

    PixelPass(Work work) {
        this.work = work;
        Argb.fill(source, STRAIGHT);
    }

    @Override
    public long batch() {
        long start = System.nanoTime();
        int expected = pass();
        long took = System.nanoTime() - start;
        Contestant.require(target.get(JAVA_INT, BYTES - Integer.BYTES) == expected, "the last pixel is right");
        target.set(JAVA_INT, BYTES - Integer.BYTES, 0);
        return took;
    }

    @Override
    public void close() {
        arena.close();
    }

    private int pass() {
        if (work == Work.FILL) {
            Argb.fill(target, 0xff336699);
            return 0xff336699;
        }
        if (work == Work.COPY) {
            target.copyFrom(source);
            return STRAIGHT;
        }
        Argb.premultiply(source, target);
        return 0x80800080;
    }

    private MemorySegment map() {
        try (SharedMemory memory = SharedMemory.create(BYTES)) {
            return memory.map(arena);
        }
    }
}
