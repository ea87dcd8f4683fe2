package dev.waylark.benchmarks;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line of the table. */
record Row(
        String work, String waylark, String peer, @Nullable Samples ratio) {
    private static final double LOW = 0.1;
    private static final double HIGH = 0.9;

    /** Times in nanoseconds, compared round by round. */
    static Row compare(String work, Samples waylark, String peerName, Samples peer) {
        return new Row(work, time(waylark.median()), peerName + ": " + time(peer.median()), waylark.dividedBy(peer));
    }

    static Row report(String work, String figure) {
        return new Row(work, figure, "", null);
    }

    static String time(double nanos) {
        if (nanos < 1000) {
            return format("%.0f ns", nanos);
        }
        if (nanos >= 1e8) {
            return format("%.0f ms", nanos / 1e6);
        }
        return nanos < 1e6 ? format("%.3g µs", nanos / 1e3) : format("%.3g ms", nanos / 1e6);
    }

    static String format(String pattern, double number) {
        return String.format(Locale.ROOT, pattern, number);
    }

    static double low(Samples ratio) {
        return ratio.quantile(LOW);
    }

    static double high(Samples ratio) {
        return ratio.quantile(HIGH);
    }

    String[] cells() {
        String spread = ratio == null
                ? ""
                : format("%.2f", ratio.median()) + format(" (%.2f", low(ratio)) + format("–%.2f)", high(ratio));
        return new String[] {work, waylark, peer, spread};
    }
}
