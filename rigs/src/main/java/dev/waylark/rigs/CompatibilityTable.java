package dev.waylark.rigs;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;

import dev.waylark.rigs.Result.Verdict;
import dev.waylark.testing.internal.real.Desktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Writes {@code docs/shipping/compatibility.md} from the results that {@code ./waylark desktops} has gathered. */
public final class CompatibilityTable {
    private static final List<String> PARTS = List.of("unstable", "installed", "aarch64");

    private static final String HEAD = """
            # Compatibility

            Look here to see whether a feature has been seen to work on your users' desktop. Mutter is the compositor of
            GNOME, and KWin that of KDE Plasma. Each mark comes from [tests](../contributing/testing.md#the-newest-desktops)
            that ran on that compositor, and a small number refers to a note under the table.

            | Mark | Meaning |
            |---|---|
            | yes | It works: the feature's tests pass. If some of them cannot run there, a note says why |
            | no | The compositor does not offer the protocol |
            | ? | The tests cannot show it, because of the compositor or of how they drive it. The note says why |
            | **fails** | A test fails |
            | (empty) | No test tries it there, so it may or may not work |

            The last column is a stand-in for a compositor, which the tests script. A feature that has a mark only there has
            not been tried on a real one.

            """;

    private final List<Result> results;

    /** Each reason, with the compositors that it holds for. Its place is its number. */
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();

    CompatibilityTable(List<Result> results) {
        this.results = results;
    }

    /** Takes the folder of results, and the page to write. */
    public static void main(String[] arguments) throws IOException {
        var results = new ArrayList<Result>();
        var systems = new StringBuilder(
                "\n## Where the tests ran\n\nNo compositor had a GPU, and all input was simulated.\n\n");
        for (String part : PARTS) {
            results.addAll(amend(Path.of(arguments[0], part + ".tsv"), Path.of(arguments[0], part + ".new")));
            Path summary = Path.of(arguments[0], part + ".txt");
            if (Files.exists(summary)) {
                systems.append("- ").append(Files.readString(summary));
            }
        }
        Files.writeString(Path.of(arguments[1]), HEAD + new CompatibilityTable(results).render() + systems);
    }

    /** Moves the latest run's results into the kept ones, where they replace those of the same class and compositor. */
    static List<Result> amend(Path kept, Path latest) throws IOException {
        List<Result> fresh = read(latest);
        Set<String> replaced = fresh.stream().map(CompatibilityTable::run).collect(toSet());
        var all = new ArrayList<>(read(kept));
        all.removeIf(result -> replaced.contains(run(result)));
        all.addAll(fresh);
        Files.write(kept, all.stream().map(Result::line).toList());
        Files.deleteIfExists(latest);
        return all;
    }

    String render() {
        List<String> columns = results.stream()
                .map(Result::compositor)
                .distinct()
                .sorted(Comparator.comparingInt(CompatibilityTable::rank)
                        .thenComparing(CompatibilityTable::version, Comparator.reverseOrder()))
                .toList();
        var page = new StringBuilder("| Feature | " + String.join(" | ", columns) + " |\n");
        page.append("|---".repeat(columns.size() + 1)).append("|\n");
        results.stream()
                .collect(groupingBy(Result::feature, TreeMap::new, toList()))
                .forEach((feature, row) -> {
                    String cells =
                            columns.stream().map(column -> cell(row, column)).collect(joining(" | "));
                    page.append("| " + feature + " | " + cells + " |\n");
                });
        page.append(notes.isEmpty() ? "" : "\n");
        notes.forEach((reason, compositors) ->
                page.append(number(reason) + ". " + String.join(", ", compositors) + ": " + reason + ".\n"));
        return page.toString();
    }

    private String cell(List<Result> row, String compositor) {
        List<Result> here = row.stream()
                .filter(result -> result.compositor().equals(compositor))
                .toList();
        Predicate<Verdict> any = verdict -> here.stream().anyMatch(result -> result.verdict() == verdict);
        if (any.test(Verdict.FAILED)) {
            return "**fails**";
        }
        if (!any.test(Verdict.PASSED) && !any.test(Verdict.NOT_SHOWN)) {
            return here.isEmpty() ? "" : "no";
        }
        var numbers = new TreeSet<Integer>();
        here.stream()
                .map(Result::reason)
                .filter(reason -> !reason.isEmpty())
                .sorted()
                .forEach(reason -> {
                    notes.computeIfAbsent(reason, first -> new TreeSet<>()).add(compositor);
                    numbers.add(number(reason));
                });
        String mark = any.test(Verdict.PASSED) ? "yes" : "?";
        return numbers.isEmpty()
                ? mark
                : numbers.stream().map(String::valueOf).collect(joining(",", mark + "<sup>", "</sup>"));
    }

    private int number(String reason) {
        return List.copyOf(notes.keySet()).indexOf(reason) + 1;
    }

    private static int rank(String compositor) {
        return (int) Arrays.stream(Desktop.values())
                .takeWhile(desktop -> !compositor.startsWith(desktop + " "))
                .count();
    }

    private static int version(String compositor) {
        String[] numbers = ("0" + compositor.replaceAll("[^\\d.]", "") + ".0").split("\\.", -1);
        return 1000 * Integer.parseInt(numbers[0]) + Integer.parseInt(numbers[1]);
    }

    private static String run(Result result) {
        return result.compositor() + result.test().substring(0, result.test().indexOf('.'));
    }

    private static List<Result> read(Path file) throws IOException {
        return Files.exists(file)
                ? Files.readAllLines(file).stream().map(Result::parse).toList()
                : List.of();
    }
}
