package dev.waylark.jshell.protocols;

import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.prose.ProseLibrary;
import dev.waylark.scanner.xml.BundledProtocols;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The protocols that the prompt starts with. */
final class Bundle {
    private @Nullable List<JavaPackage> packages;

    /** They have summaries where this machine has their full XML. */
    List<JavaPackage> packages() {
        if (packages == null) {
            List<Protocol> protocols = ProseLibrary.complete(BundledProtocols.protocols(), List.of(), true);
            packages = Linker.link(protocols, PackageNames.BUNDLED_BASE, BundledProtocols.all(), Set.of(), _ -> {});
        }
        return packages;
    }

    static boolean has(String interfaceName) {
        return BundledProtocols.protocols().stream()
                .anyMatch(each -> each.find(interfaceName).isPresent());
    }

    /** Finds the bundled protocol that has all that a file has: the same release of it, or a later one. */
    Optional<JavaPackage> covering(Protocol file) {
        return BundledProtocols.protocols().stream()
                .filter(bundled -> file.interfaces().stream()
                        .allMatch(wanted -> bundled.find(wanted.name())
                                .filter(known -> covers(known, wanted))
                                .isPresent()))
                .findFirst()
                .flatMap(bundled -> packages().stream()
                        .filter(each -> each.wire().name().equals(bundled.name()))
                        .findFirst());
    }

    private static boolean covers(Interface known, Interface wanted) {
        return known.version() >= wanted.version()
                && startsWith(known.requests(), wanted.requests())
                && startsWith(known.events(), wanted.events())
                && entries(known).containsAll(entries(wanted));
    }

    private static boolean startsWith(List<Message> known, List<Message> wanted) {
        return known.stream()
                .limit(wanted.size())
                .map(Bundle::onTheWire)
                .toList()
                .equals(wanted.stream().map(Bundle::onTheWire).toList());
    }

    private static String onTheWire(Message message) {
        return message.name()
                + message.args().stream()
                        .map(arg -> arg.type() + " " + arg.interfaceName())
                        .toList();
    }

    private static List<String> entries(Interface owner) {
        return owner.enums().stream()
                .flatMap(each -> each.entries().stream().map(entry -> name(each, entry)))
                .toList();
    }

    private static String name(Enumeration owner, Entry entry) {
        return owner.name() + "." + entry.name() + "=" + entry.value();
    }
}
