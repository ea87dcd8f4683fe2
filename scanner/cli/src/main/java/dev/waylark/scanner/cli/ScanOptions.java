package dev.waylark.scanner.cli;

import dev.waylark.scanner.ProtocolScanner;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options that {@code java} and {@code html} share. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ScanOptions {
    @Spec(Spec.Target.MIXEE)
    CommandSpec command;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write to.")
    Path out;

    @Option(
            names = "--package",
            paramLabel = "P",
            description =
                    "The package below which each protocol gets its own. Default: the module's name, else dev.waylark.protocol.")
    @Nullable
    String packageName;

    @Option(
            names = "--external",
            paramLabel = "INTERFACE",
            split = ",",
            description = "An interface that nobody defines, to be typed as WaylandProxy.")
    List<String> externals = new ArrayList<>();

    @Option(
            names = "--prose",
            paramLabel = "DIR",
            description = "Full XML that supplies descriptions for files without any.")
    List<Path> prose = new ArrayList<>();

    @Option(names = "--system-prose", description = "Look for missing descriptions where pkg-config points, too.")
    boolean systemProse;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Protocol XML, or folders of it.")
    List<Path> files;

    ProtocolScanner scanner(@Nullable String moduleName) {
        var scanner = ProtocolScanner.of(files)
                .systemProse(systemProse)
                .onWarning(warning -> command.commandLine().getErr().println("warning: " + warning));
        externals.forEach(scanner::addExternal);
        prose.forEach(scanner::addProse);
        try {
            if (packageName != null) {
                scanner.packageName(packageName);
            }
            return moduleName == null ? scanner : scanner.moduleName(moduleName);
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage(), e);
        }
    }

    void report(String line) {
        command.commandLine().getOut().println(line);
    }
}
