package dev.waylark.scanner.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Runs {@code scan java}. */
@Command(name = "java", sortOptions = false, description = "Generate Java bindings.")
final class JavaCommand implements Runnable {
    @Mixin
    ScanOptions options = new ScanOptions();

    @Option(names = "--module", paramLabel = "M", description = "Also write a module-info.java with this name.")
    @Nullable
    String moduleName;

    @Option(names = "--server", description = "Write the server's side, for waylark-server, instead of the client's.")
    boolean server;

    @Override
    public void run() {
        int files = options.scanner(moduleName)
                .server(server)
                .writeJava(options.out)
                .size();
        options.report(files + " Java files in " + options.out);
    }
}
