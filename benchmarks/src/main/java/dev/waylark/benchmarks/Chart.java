package dev.waylark.benchmarks;

import java.util.List;
import java.util.Locale;

/** The ratios as an SVG bar chart, with each one's spread. */
final class Chart {
    private static final int LEFT = 440;
    private static final int PLOT = 440;
    private static final int TOP = 56;
    private static final int PITCH = 24;

    private final StringBuilder svg = new StringBuilder();
    private final double scale;

    private Chart(double largest) {
        scale = PLOT / largest;
    }

    static String of(List<Row> all) {
        List<Row> rows = all.stream().filter(row -> row.ratio() != null).toList();
        // The bars set the scale: one noisy row's whisker would shrink all of them to slivers.
        double largest = 2;
        for (Row row : rows) {
            largest = row.ratio() == null
                    ? largest
                    : Math.max(largest, Math.ceil(row.ratio().median()));
        }
        Chart chart = new Chart(largest);
        int bottom = TOP + PITCH * rows.size();
        chart.add(
                "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='12'>",
                LEFT + PLOT + 50, bottom + 30);
        chart.add("<rect width='100%%' height='100%%' fill='white'/>");
        chart.add("<text x='10' y='20' font-size='15' font-weight='bold'>Waylark's time over its peer's</text>");
        chart.add("<text x='10' y='38' fill='#555'>Shorter is faster. Whiskers span the 10th to the 90th percentile of"
                + " rounds, or reach the edge. The direct transport's bars are green.</text>");
        for (int half = 0; half <= 2 * largest; half++) {
            double x = chart.x(half / 2.0);
            chart.add("<path d='M%.1f %dV%d' stroke='%s'/>", x, TOP - 4, bottom, half == 2 ? "#555" : "#ddd");
            chart.add("<text x='%.1f' y='%d' text-anchor='middle'>%.1f</text>", x, bottom + 16, half / 2.0);
        }
        for (int i = 0; i < rows.size(); i++) {
            chart.addRow(rows.get(i), TOP + PITCH * i);
        }
        return chart.svg + "</svg>\n";
    }

    private void addRow(Row row, int y) {
        Samples ratio = row.ratio();
        if (ratio == null) {
            return;
        }
        String label = row.work().replace("`", "") + " / "
                + row.peer().substring(0, row.peer().indexOf(':'));
        add("<text x='%d' y='%d' text-anchor='end'>%s</text>", LEFT - 8, y + 13, label);
        add(
                "<rect x='%d' y='%d' width='%.1f' height='18' fill='%s'/>",
                LEFT, y, ratio.median() * scale, row.work().endsWith("direct") ? "#7fcf9a" : "#7fb2e5");
        add("<path d='M%.1f %dH%.1f' stroke='black'/>", x(Row.low(ratio)), y + 9, x(Row.high(ratio)));

        add("<text x='%d' y='%d'>%.2f</text>", LEFT + PLOT + 10, y + 13, ratio.median());
    }

    private double x(double ratio) {
        return LEFT + Math.min(ratio * scale, PLOT);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private void add(String pattern, Object... values) {
        svg.append(String.format(Locale.ROOT, pattern, values)).append('\n');
    }
}
