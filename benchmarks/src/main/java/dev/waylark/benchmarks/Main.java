package dev.waylark.benchmarks;

import dev.waylark.benchmarks.duel.NativeParts;
import dev.waylark.benchmarks.duel.Work;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.runner.RunnerException;

/** {@code bench [--quick] [TRANSPORT] [PART...]}: prints one table, and draws its ratios. */
public final class Main {
    private static final List<String> TRANSPORTS = List.of("libwayland", "direct");
    private static final String ALLOCATION = "allocation";
    private static final String SERVER = "server";
    private static final String GL = "gl";
    private static final String START_UP = "startup";

    private Main() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        List<String> all = new ArrayList<>();
        Arrays.stream(Work.values()).forEach(work -> all.add(work.name().toLowerCase(Locale.ROOT)));
        all.addAll(List.of(GL, START_UP, ALLOCATION, SERVER));
        List<String> chosen = new ArrayList<>(List.of(arguments));
        boolean quick = chosen.remove("--quick");
        List<String> transports = new ArrayList<>(TRANSPORTS);
        if (!Collections.disjoint(chosen, TRANSPORTS)) {
            transports.retainAll(chosen);
            chosen.removeAll(TRANSPORTS);
        }
        if (!all.containsAll(chosen)) {
            System.err.println(
                    "usage: waylark bench [--quick] [libwayland|direct] [PART...]\nparts: " + String.join(" ", all));
            System.exit(chosen.contains("--help") ? 0 : 2);
        }

        NativeParts.compile();
        List<Row> rows = new ArrayList<>();
        for (String part : chosen.isEmpty() ? all : chosen) {
            System.err.println("measuring " + part);
            rows.addAll(
                    switch (part) {
                        case GL -> GlRates.run(quick);
                        case START_UP -> StartUps.run(quick);
                        case ALLOCATION -> Allocations.run(transports, quick);
                        case SERVER -> Servers.run(quick);
                        default -> Duels.run(Work.valueOf(part.toUpperCase(Locale.ROOT)), transports, quick);
                    });
        }
        System.out.print(Table.of(rows));
        Path chart = Path.of(System.getProperty("waylark.root", "."), "benchmarks/target/performance.svg");
        Files.writeString(chart, Chart.of(rows));
        System.err.println("chart: " + chart);
    }
}
