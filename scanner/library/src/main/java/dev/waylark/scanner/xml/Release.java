package dev.waylark.scanner.xml;

import dev.waylark.scanner.ScanException;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;

/**
 * A row of the table in {@code protocols/}, which is also the list of what is bundled.
 *
 * @param upstream the release that the file was imported from
 */
public record Release(String family, String file, String upstream) {
    public static final String TABLE = "upstream.tsv";
    public static final String CORE = "core";

    private static final String HEADER = "family\tfile\tupstream\n";

    public static List<Release> parseTable(String table) {
        return table.lines()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(Release::parseRow)
                .toList();
    }

    public static String formatTable(Collection<Release> rows) {
        return rows.stream()
                .map(row -> row.family + "\t" + row.file + "\t" + row.upstream + "\n")
                .sorted()
                .collect(Collectors.joining("", HEADER, ""));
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
        if (cells.length != 3) {
            throw new ScanException(TABLE + ": expected three cells separated by tabs in " + Problems.quote(line));
        }
        return new Release(cells[0], cells[1], cells[2]);
    }
}
