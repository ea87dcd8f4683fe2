package dev.waylark.toolkit.timing;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A monitor's refreshes as presented frames reveal them: when the next is due, and how many went by unused. */
final class Rhythm {
    static final long SECOND = 1_000_000_000;

    /** A frame within this fraction of a period of a refresh is on the beat. */
    private static final int TOLERANCE = 16;

    /** Over more refreshes than this, a rate that is only nominal would drift off the beat. */
    private static final int LONGEST_JUDGED = 8;

    /** A variable rate hits the beat by chance, so it takes this many in a row to count as fixed again. */
    private static final int STEADY_RUN = 16;

    /** From version 2 on, a period does not prove that the rate is fixed. */
    private final boolean periodMayBeNominal;

    private boolean started;
    private long time;
    private long period;
    private long sequence;
    private @Nullable Object monitor;
    private int doubt;

    Rhythm(boolean periodMayBeNominal) {
        this.periodMayBeNominal = periodMayBeNominal;
    }

    /** The first beat after a time, where one beat is known. */
    static long beatAfter(long time, long beat, long period) {
        return period == 0 ? time : time + period - Math.floorMod(time - beat, period);
    }

    long period() {
        return period;
    }

    boolean isVariable() {
        return started && (period == 0 || doubt > 0);
    }

    long nextAfter(long earliest) {
        if (doubt > 0) {
            return earliest - time > period ? earliest : time + period;
        }
        return beatAfter(earliest, time, period);
    }

    /** Takes in a frame, and gives the number of refreshes between it and the one before. */
    long advance(long newTime, long newPeriod, long newSequence, boolean vsync, @Nullable Object newMonitor) {
        boolean comparable = started && newPeriod != 0 && newPeriod == period && Objects.equals(monitor, newMonitor);
        long elapsed = newTime - time;
        long counted = sequence == 0 || newSequence == 0 ? 0 : newSequence - sequence;
        long refreshes = 0;
        if (comparable && elapsed > 0) {
            refreshes = counted > 0 ? counted : (elapsed + period / 2) / period;
            if (periodMayBeNominal && vsync && refreshes <= LONGEST_JUDGED) {
                boolean onBeat = Math.abs(elapsed - refreshes * period) <= period / TOLERANCE;
                doubt = onBeat ? Math.max(0, doubt - 1) : STEADY_RUN;
            }
        } else if (!comparable) {
            doubt = 0;
        }
        started = true;
        time = newTime;
        period = newPeriod;
        sequence = newSequence;
        monitor = newMonitor;
        return doubt > 0 ? 0 : Math.max(0, refreshes - 1);
    }
}
