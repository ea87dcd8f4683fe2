package dev.waylark.scanner.cli;

import dev.waylark.scanner.ScanException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** Runs {@code waylark scan}. It exits with 1 if the input is refused, and with 2 if the command line is. */
@Command(
        name = "waylark scan",
        description = "Turns Wayland protocol XML into Java bindings and reference pages.",
        subcommands = {JavaCommand.class, HtmlCommand.class, ImportCommand.class})
public final class Main {
    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    /**
     * Runs one command and exits.
     *
     * @param args the command and its arguments
     */
    public static void main(String[] args) {
        System.exit(commandLine().execute(args));
    }

    static CommandLine commandLine() {
        return new CommandLine(new Main()).setExpandAtFiles(false).setExecutionExceptionHandler((failure, line, _) -> {
            if (!(failure instanceof ScanException)) {
                throw failure;
            }
            line.getErr().println(failure.getMessage());
            return 1;
        });
    }
}
