package dev.waylark.jshell.protocols;

import dev.waylark.jshell.Workspace;
import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.files.InputFiles;
import dev.waylark.scanner.model.Protocol;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** {@code load}: decides which classes a file needs, has them made, and says what came of it. */
final class Loader {
    private final Bundle bundle;
    private final Optional<Batches> batches = Workspace.inherited().map(Batches::new);
    private Shelf shelf = Shelf.EMPTY;

    /** The newest first, which is how jshell ranks imports of one name. */
    private final List<JavaPackage> imported = new ArrayList<>();

    Loader(Bundle bundle) {
        this.bundle = bundle;
    }

    Catalogue catalogue() {
        return new Catalogue(
                Stream.concat(imported.stream(), bundle.packages().stream()).toList(), shelf.compiled());
    }

    /** If this throws, nothing has changed. */
    String load(List<Path> paths) {
        Batches output = batches.orElseThrow(() -> new ScanException(
                "load cannot add classes to this jshell. Open the prompt with `./waylark jshell`, without"
                        + " --execution, and on a JDK whose jshell Waylark knows, such as 25 or 27."));
        Set<String> warnings = new LinkedHashSet<>();
        List<Protocol> files = InputFiles.read(paths, warnings::add);
        List<Protocol> wanted = new ArrayList<>();
        List<JavaPackage> toImport = new ArrayList<>();
        List<String> report = new ArrayList<>();
        for (Protocol file : files) {
            bundle.covering(file)
                    .ifPresentOrElse(
                            bundled -> {
                                report.add(list(bundled, "is bundled already, in"));
                                if (mayBeHidden(bundled)) {
                                    toImport.add(bundled);
                                }
                            },
                            () -> wanted.add(file));
        }

        Shelf next = shelf.after(files, wanted, warnings::add);
        List<JavaPackage> made = next.current().stream().filter(shelf::lacks).toList();
        for (JavaPackage each : next.current()) {
            boolean named = wanted.stream().anyMatch(file -> Shelf.isReplacedBy(each.wire(), file));
            if (shelf.lacks(each)) {
                report.add(list(each, named ? "is loaded into" : "refers to what changed, and is loaded again into"));
                warnings.addAll(remarks(each));
                toImport.add(each);
            } else if (named) {
                report.add(list(each, "has not changed, and is still in"));
                toImport.add(each);
            }
        }
        output.add(
                Shelf.sources(made),
                toImport.stream()
                        .flatMap(each -> each.classes().stream())
                        .map(each -> each.type().toString())
                        .toList());
        shelf = next;
        imported.removeIf(each -> files.stream().anyMatch(file -> Shelf.isReplacedBy(each.wire(), file)));
        imported.addAll(0, toImport.reversed());
        report.addAll(warnings);
        return String.join("\n", report);
    }

    /** Each import takes jshell a compilation, and a folder may hold hundreds of bundled interfaces. */
    private boolean mayBeHidden(JavaPackage bundled) {
        List<String> names =
                bundled.classes().stream().map(each -> each.type().local()).toList();
        return shelf.compiled().stream()
                .flatMap(each -> each.classes().stream())
                .anyMatch(each -> names.contains(each.type().local()));
    }

    private boolean replacesOne(Protocol file) {
        return shelf.current().stream().anyMatch(each -> Shelf.isReplacedBy(each.wire(), file));
    }

    private List<String> remarks(JavaPackage made) {
        if (replacesOne(made.wire())) {
            return List.of("Objects from before keep their old classes, so make them again to use the new ones.");
        }
        return made.classes().stream()
                .filter(each -> Bundle.has(each.wire().name()))
                .map(each -> each.type().local() + " now hides the bundled class, which the toolkit goes on using.")
                .toList();
    }

    private static String list(JavaPackage target, String state) {
        var text = new StringBuilder(target.wire().name() + " " + state + " " + target.name() + ":");
        for (JavaClass each : target.classes()) {
            text.append("\n  %s (%s version %d)"
                    .formatted(
                            each.type().local(), each.wire().name(), each.wire().version()));
        }
        return text.toString();
    }
}
