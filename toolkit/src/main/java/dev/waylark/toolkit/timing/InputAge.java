package dev.waylark.toolkit.timing;

import dev.waylark.internal.clock.SystemClocks;

/**
 * Works out how long ago an input event happened. No protocol names the input clock, and it need not be the
 * presentation clock, so each likely clock is tried until one puts the event in the recent past.
 */
final class InputAge {
    static final long UNKNOWN = -1;

    private static final int[] LIKELY = {
        SystemClocks.MONOTONIC, SystemClocks.REALTIME, SystemClocks.MONOTONIC_RAW, SystemClocks.BOOTTIME
    };
    private static final long OLDEST = 10 * Rhythm.SECOND;

    /** Core events count milliseconds in 32 bits, and nobody says how often those have wrapped. */
    private static final long WRAP = (1L << Integer.SIZE) * 1_000_000;

    private InputAge() {}

    static long of(long eventNanos, SystemClocks clocks) {
        for (int clock : LIKELY) {
            long age = Math.floorMod(clocks.nanos(clock) - eventNanos, WRAP);
            if (age <= OLDEST) {
                return age;
            }
        }
        return UNKNOWN;
    }
}
