package dev.waylark.jshell.protocols;

import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.source.JavaSources;
import dev.waylark.scanner.xml.BundledProtocols;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The protocols that have been loaded. A JVM cannot replace a class, so one that changes gets a new package, and so do
 * those that refer to it. The others keep their classes, and their objects stay usable.
 *
 * @param current the latest of each protocol, pinned to its package
 * @param compiled every package so far, the newest first
 */
record Shelf(List<JavaPackage> current, List<JavaPackage> compiled) {
    static final Shelf EMPTY = new Shelf(List.of(), List.of());

    private static final String BASE = "loaded";

    static SortedMap<String, String> sources(List<JavaPackage> packages) {
        return JavaSources.render(packages, null);
    }

    /** Whether an earlier one is of the same protocol, or from the same file. */
    static boolean isReplacedBy(Protocol earlier, Protocol file) {
        return earlier.name().equals(file.name())
                || earlier.location().file().equals(file.location().file());
    }

    /**
     * Gives the shelf as it is after a load.
     *
     * @param files all that were named
     * @param wanted those of them that need classes
     */
    Shelf after(List<Protocol> files, List<Protocol> wanted, Consumer<String> warnings) {
        List<Protocol> protocols = new ArrayList<>();
        List<Protocol> replaced = new ArrayList<>();
        for (JavaPackage each : current) {
            (files.stream().anyMatch(file -> isReplacedBy(each.wire(), file)) ? replaced : protocols).add(each.wire());
        }
        for (Protocol file : wanted) {
            Protocol earlier = replaced.stream()
                    .filter(each -> each.name().equals(file.name()))
                    .findFirst()
                    .orElse(null);
            replaced.remove(earlier);
            protocols.add(file.with(
                    earlier == null ? freePackage(file, protocols) : earlier.pinnedPackage(), file.interfaces()));
        }
        while (true) {
            List<JavaPackage> linked = Linker.link(protocols, BASE, BundledProtocols.all(), Set.of(), warnings);
            List<Protocol> changed = linked.stream()
                    .filter(this::hasChanged)
                    .map(JavaPackage::wire)
                    .toList();
            if (changed.isEmpty()) {
                return new Shelf(
                        linked,
                        Stream.concat(linked.stream().filter(this::lacks), compiled.stream())
                                .toList());
            }
            for (Protocol each : changed) {
                protocols.set(protocols.indexOf(each), each.with(freePackage(each, protocols), each.interfaces()));
            }
        }
    }

    boolean lacks(JavaPackage target) {
        return compiled.stream().noneMatch(each -> each.name().equals(target.name()));
    }

    private boolean hasChanged(JavaPackage target) {
        return compiled.stream()
                .filter(each -> each.name().equals(target.name()))
                .anyMatch(each -> !sources(List.of(each)).equals(sources(List.of(target))));
    }

    private String freePackage(Protocol protocol, List<Protocol> beside) {
        List<String> taken = Stream.concat(compiled.stream().map(JavaPackage::wire), beside.stream())
                .map(PackageNames::of)
                .toList();
        String first = PackageNames.derive(protocol.name());
        String name = first;
        for (int edition = 2; taken.contains(name); edition++) {
            name = first + ".edition" + edition;
        }
        return name;
    }
}
