package dev.waylark.examples.scene;

import dev.waylark.toolkit.timing.FrameTiming;
import dev.waylark.toolkit.timing.FrameTimingListener;
import dev.waylark.toolkit.timing.PresentedFrame;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayDeque;
import java.util.Locale;
import java.util.LongSummaryStatistics;

/** The picture and the figures of {@code TimingExample}. */
public final class TimingGraph implements FrameTimingListener {
    public static final Color BACKGROUND = new Color(0x1d2433);
    public static final Color ON_TIME = new Color(0x2a9d8f);
    public static final Color LATE = new Color(0xe76f51);
    public static final Color LATENCY = new Color(0xe9c46a);

    private static final Color GRID = new Color(0x4a5568);
    private static final int TOP_MILLIS = 80;
    private static final int STEP = 4;
    private static final int MARGIN = 52;
    private static final int MOST_BARS = 2000;

    private final FrameTiming timing;
    private final ArrayDeque<Bar> newestFirst = new ArrayDeque<>();
    private final LongSummaryStatistics intervals = new LongSummaryStatistics();
    private final LongSummaryStatistics latencies = new LongSummaryStatistics();
    private long previous;

    private record Bar(long interval, boolean late, long latency) {}

    public TimingGraph(FrameTiming timing) {
        this.timing = timing;
    }

    @Override
    public void presented(PresentedFrame frame) {
        if (frame.hasInputLatency()) {
            latencies.accept(frame.inputLatencyNanos());
        }
        if (timing.presentedCount() > 1) {
            long interval = frame.timeNanos() - previous;
            intervals.accept(interval);
            newestFirst.addFirst(new Bar(interval, frame.missedRefreshes() > 0, frame.inputLatencyNanos()));
        }
        if (newestFirst.size() > MOST_BARS) {
            newestFirst.removeLast();
        }
        previous = frame.timeNanos();
    }

    public String summary() {
        return "presented " + timing.presentedCount() + ", discarded " + timing.discardedCount() + ", missed "
                + timing.missedCount() + ", refresh "
                + refresh()
                + ", interval " + mean(intervals) + ", input to photon " + mean(latencies);
    }

    public void paint(Graphics2D g, int width, int height) {
        g.setBackground(BACKGROUND);
        g.clearRect(0, 0, width, height);
        g.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 11));
        int floor = height - 12;
        double pixelsPerNano = (floor - MARGIN) / (TOP_MILLIS * 1e6);
        for (int ms = 0; ms <= TOP_MILLIS; ms += 20) {
            int y = floor - (int) (ms * 1e6 * pixelsPerNano);
            g.setColor(GRID);
            g.fillRect(MARGIN, y, width, 1);
            g.setColor(Color.LIGHT_GRAY);
            g.drawString(ms + " ms", 8, y + 4);
        }
        int x = width;
        for (Bar bar : newestFirst) {
            x -= STEP;
            if (x < MARGIN) {
                break;
            }
            int size = (int) Math.min(bar.interval() * pixelsPerNano, floor - MARGIN);
            g.setColor(bar.late() ? LATE : ON_TIME);
            g.fillRect(x, floor - size, STEP - 1, size);
            if (bar.latency() > 0) {
                g.setColor(LATENCY);
                g.fillRect(x - 1, Math.max(MARGIN, floor - (int) (bar.latency() * pixelsPerNano)) - 2, 5, 5);
            }
        }
        g.setColor(Color.WHITE);
        g.drawString(summary(), 8, 18);
        g.setColor(Color.LIGHT_GRAY);
        g.drawString("Bars: time between frames, orange after a missed refresh. Dots: input to photon.", 8, 36);
    }

    private String refresh() {
        if (timing.presentedCount() == 0) {
            return "not reported";
        }
        return timing.isVariableRefresh() ? "variable" : millis((double) timing.refreshNanos());
    }

    private static String mean(LongSummaryStatistics samples) {
        return samples.getCount() == 0 ? "not measured" : millis(samples.getAverage());
    }

    private static String millis(double nanos) {
        return String.format(Locale.ROOT, "%.3f ms", nanos / 1e6);
    }
}
