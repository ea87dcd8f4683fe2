package dev.waylark.scanner.update;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** What an import found, a line for each change. */
public final class Report {
    private final List<Line> lines = new ArrayList<>();

    /** The kinds of line, in the order in which they are listed. */
    enum Kind {
        ADDED,
        DEPRECATED,
        KEPT,
        SKIPPED,
        WARNING,
        BREAKS
    }

    private record Line(Kind kind, String text) {}

    void add(Kind kind, String text) {
        lines.add(new Line(kind, text));
    }

    /** Tells whether released Java code could stop compiling, linking or working. */
    public boolean breaks() {
        return lines.stream().anyMatch(line -> line.kind == Kind.BREAKS);
    }

    public List<String> lines() {
        return lines.stream()
                .sorted(Comparator.comparing(Line::kind))
                .map(line -> line.kind.name().toLowerCase(Locale.ROOT) + ": " + line.text)
                .toList();
    }
}
