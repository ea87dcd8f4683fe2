package dev.waylark.scanner.cli;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.update.Import;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs {@code scan import}. */
@Command(name = "import", sortOptions = false, description = "Update Waylark's protocols/ from an upstream release.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ImportCommand implements Runnable {
    @Spec
    CommandSpec command;

    @Option(names = "--out", paramLabel = "DIR", description = "The folder to update. Default: protocols.")
    Path out = Path.of("protocols");

    @Option(
            names = "--release",
            paramLabel = "NAME",
            description = "The release to record, such as \"wayland-protocols 1.50\". Default: unrecorded.")
    String release = "unrecorded";

    @Option(names = "--family", paramLabel = "F", description = "The subfolder for protocols that are new.")
    @Nullable
    String family;

    @Option(names = "--dry-run", description = "Report, and write nothing.")
    boolean dryRun;

    @Option(names = "--force", description = "Write even what would break released Java code.")
    boolean force;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Upstream XML, or folders of it.")
    List<Path> files;

    @Override
    public void run() {
        Import plan = Import.plan(out, files, family, release);
        PrintWriter output = command.commandLine().getOut();
        List<String> lines = plan.report().lines();
        output.println(lines.isEmpty() ? "The Java API does not change." : String.join("\n", lines));
        if (plan.report().breaks() && !force) {
            throw new ScanException("This would break released Java code, so nothing was written. --force overrides.");
        }
        if (!dryRun) {
            plan.write();
        }
    }
}
