package dev.waylark.internal.sync;

/** Overflows the stack early, where that is harmless, instead of a moment later, where it would not be. */
public final class Stack {
    /** Enough to give back a gate, a turn or a lock. */
    public static final int FOR_CLEAN_UP = 8;

    /** About 4 KB: enough to get through libwayland and the upcall stub to the dispatcher's {@code catch}. */
    public static final int FOR_UPCALL = 48;

    /** Enough to parse what a read has taken off the socket. */
    public static final int FOR_READ = 32;

    @SuppressWarnings("UnusedVariable") // Keeps the compiler from removing the probe.
    private static long sink;

    private Stack() {}

    public static void require(int frames) {
        if (probe(frames, frames, 1, 2, 3, 4, 5, 6, 7) == Long.MIN_VALUE) {
            sink++;
        }
    }

    /** Each frame keeps eight values alive across its call. */
    private static long probe(int frames, long a, long b, long c, long d, long e, long f, long g, long h) {
        if (frames == 0) {
            return a;
        }
        long deeper = probe(frames - 1, b, c, d, e, f, g, h, a);
        return ((((((((deeper + a) ^ b) + c) ^ d) + e) ^ f) + g) ^ h);
    }
}
