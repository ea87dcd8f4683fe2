package dev.waylark.scanner.cli;

import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Runs {@code scan html}. */
@Command(name = "html", sortOptions = false, description = "Write a reference site that works from disk.")
final class HtmlCommand implements Runnable {
    @Mixin
    ScanOptions options = new ScanOptions();

    @Override
    public void run() {
        options.scanner(null).writeHtml(options.out);
        options.report(options.out.resolve("index.html").toString());
    }
}
