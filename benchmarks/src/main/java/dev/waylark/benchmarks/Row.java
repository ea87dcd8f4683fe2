package dev.waylark.benchmarks;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** One line of the table. */
record Row(
        String work, String waylark, String peer, @Nullable Samples ratio, double limit, String target) {
    private static final double LOW = 0.1;
    private static final double HIGH = 0.9;

    /** Times in nanoseconds, compared round by round. A limit of NaN means that there is no target. */
    static Row compare(String work, Samples waylark, String peerName, Samples peer, double limit) {
        Samples ratio = waylark.dividedBy(peer);
        String target = Double.isNaN(limit) ? "" : verdict(format("≤ %.2f", limit), ratio.median() <= limit);
        return new Row(work, time(waylark.median()), peerName + ": " + time(peer.median()), ratio, limit, target);
    }

    static Row report(String work, String figure) {
        return new Row(work, figure, "", null, Double.NaN, "");
    }

    static Row check(String work, String figure, String target, boolean met) {
        return new Row(work, figure, "", null, Double.NaN, verdict(target, met));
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
        return new String[] {work, waylark, peer, spread, target};
    }

    private static String verdict(String target, boolean met) {
        return target + (met ? ", met" : ", MISSED");
    }
}
