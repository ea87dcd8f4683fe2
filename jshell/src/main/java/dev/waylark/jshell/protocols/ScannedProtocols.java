package dev.waylark.jshell.protocols;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.toolkit.internal.prompt.Protocols;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** {@code describe} and {@code load}, as the toolkit's prompt finds them. */
public final class ScannedProtocols extends Protocols {
    private final Bundle bundle = new Bundle();
    private final Loader loader = new Loader(bundle);

    public ScannedProtocols() {}

    @Override
    public synchronized String describe(Object what) {
        Shelf shelf = loader.shelf();
        List<JavaPackage> inUse = Stream.concat(shelf.current().stream(), bundle.packages().stream())
                .toList();
        return new Catalogue(inUse, shelf.compiled()).describe(what);
    }

    @Override
    public synchronized String load(List<String> files) {
        if (files.isEmpty()) {
            return "Name the XML, as in load(\"my-protocol.xml\").";
        }
        try {
            return loader.load(files.stream().map(Path::of).toList());
        } catch (ScanException | InvalidPathException e) {
            // The prompt has no such option.
            return String.valueOf(e.getMessage()).replace(", or declare it external (--external)", "")
                    + "\nNothing was loaded.";
        }
    }
}
