package dev.waylark.scanner.xml;

import dev.waylark.scanner.ScanException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of the table in {@code protocols/}, which is also the list of what is bundled.
 *
 * @param upstream the release that the file was imported from
 * @param specification where to read the full text; empty if unknown
 */
public record Release(String family, String file, String upstream, String specification) {
    public static final String TABLE = "upstream.tsv";
    public static final String CORE = "core";

    private static final String HEADER = "family\tfile\tupstream\tspecification\n";

    public static List<Release> parseTable(String table) {
        return table.lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(Release::parseRow)
                .toList();
    }

    public static String formatTable(Collection<Release> rows) {
        return rows.stream()
                .map(row -> String.join("\t", row.family, row.file, row.upstream, row.specification) + "\n")
                .sorted()
                .collect(Collectors.joining("", HEADER, ""));
    }

    /** Points at one member of a specification, on the site that has anchors for them. */
    public static String link(String specification, String anchor) {
        return specification.startsWith("https://wayland.app/") ? specification + "#" + anchor : specification;
    }

    /** Returns the file's place below {@code protocols/}. */
    public String path() {
        return family + "/" + file;
    }

    /** Returns the Java module that holds the file's bindings. */
    public String module() {
        return family.equals(CORE) ? "dev.waylark" : "dev.waylark.protocols." + family;
    }

    private static Release parseRow(String line) {
        String[] cells = line.split("\t", -1);
        if (cells.length != 4) {
            throw new ScanException(TABLE + ": expected four cells separated by tabs in " + Problems.quote(line));
        }
        return new Release(cells[0], cells[1], cells[2], cells[3]);
    }
}
