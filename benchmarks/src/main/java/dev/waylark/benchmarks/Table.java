package dev.waylark.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows as Markdown that also reads well in a terminal. */
final class Table {
    private static final String[] HEADINGS = {"Work", "Waylark", "Peer", "Ratio (p10–p90)"};

    private Table() {}

    static String of(List<Row> rows) {
        List<String[]> lines = new ArrayList<>();
        lines.add(HEADINGS);
        rows.forEach(row -> lines.add(row.cells()));
        int[] widths = new int[HEADINGS.length];
        for (String[] line : lines) {
            Arrays.setAll(widths, i -> Math.max(widths[i], line[i].length()));
        }
        lines.add(1, Arrays.stream(widths).mapToObj("-"::repeat).toArray(String[]::new));
        StringBuilder table = new StringBuilder();
        for (String[] line : lines) {
            for (int i = 0; i < line.length; i++) {
                table.append("| ").append(line[i]).repeat(' ', widths[i] - line[i].length() + 1);
            }
            table.append("|\n");
        }
        return table.toString();
    }
}
