package dev.waylark.jshell.protocols;

import dev.waylark.scanner.ScanException;
import dev.waylark.toolkit.internal.prompt.Protocols;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** {@code describe} and {@code load}, as the toolkit's prompt finds them. */
public final class ScannedProtocols extends Protocols {
    private final Loader loader = new Loader(new Bundle());

    public ScannedProtocols() {}

    @Override
    public synchronized String describe(Object what) {
        return loader.catalogue().describe(what);
    }

    @Override
    public synchronized String load(List<String> files) {
        if (files.isEmpty()) {
            return "Name the XML, as in load(\"my-protocol.xml\").";
        }
        try {
            return loader.load(files.stream().map(ScannedProtocols::path).toList());
        } catch (ScanException | InvalidPathException e) {
            // The prompt has no such option.
            return String.valueOf(e.getMessage()).replace(", or declare it external (--external)", "")
                    + "\nNothing was loaded.";
        }
    }

    /** No shell stands between the typist and the name, and jshell's own commands take a {@code ~} too. */
    private static Path path(String file) {
        return file.startsWith("~/") ? Path.of(System.getProperty("user.home"), file.substring(2)) : Path.of(file);
    }
}
