package dev.waylark.internal.clock;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.libc.timespec;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.ref.Reference;

/** Reads any of Linux's clocks without allocating. An instance is the room for one answer, so it is for one thread. */
public final class SystemClocks {
    public static final int REALTIME = 0;
    public static final int MONOTONIC = 1;
    public static final int MONOTONIC_RAW = 4;
    public static final int BOOTTIME = 7;

    /** The reading of a clock that this system does not have. */
    public static final long UNREADABLE = -1;

    private static final MemorySegment CLOCK_GETTIME = WordCall.function(LibC.clock_gettime$address());

    private final MemorySegment answer = timespec.allocate(Arena.ofAuto());

    /** The time on a clock, or {@link #UNREADABLE}. */
    public long nanos(int clockId) {
        try {
            // Negative ids name this process's own descriptors and CPU times, which no other process can mean.
            if (clockId < 0 || (int) WordCall.call(CLOCK_GETTIME, clockId, answer.address()) != 0) {
                return UNREADABLE;
            }
            return answer.get(JAVA_LONG, timespec.tv_sec$offset()) * 1_000_000_000
                    + answer.get(JAVA_LONG, timespec.tv_nsec$offset());
        } finally {
            Reference.reachabilityFence(answer);
        }
    }
}
