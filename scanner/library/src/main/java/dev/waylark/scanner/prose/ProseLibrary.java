package dev.waylark.scanner.prose;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.files.InputFiles;
import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.ProtocolParser;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Gives bare protocols the prose of their full XML. That may be another release, so members are matched by name and
 * nothing but prose is taken.
 */
public final class ProseLibrary {
    private ProseLibrary() {}

    public static List<Protocol> complete(List<Protocol> protocols, List<Path> folders, boolean system) {
        for (Path folder : folders) {
            if (!Files.exists(folder)) {
                throw new ScanException(folder + ": cannot be read: no such file or folder");
            }
        }
        if (protocols.stream().noneMatch(ProseLibrary::isBare)) {
            return protocols;
        }
        List<Path> places = new ArrayList<>(folders);
        if (system) {
            places.addAll(SystemProtocols.folders());
        }
        // A protocol keeps its package when it is stabilised, so an older distribution's file is still found.
        Map<String, Protocol> full = new HashMap<>();
        places.stream()
                .flatMap(place -> InputFiles.expand(place).stream())
                .flatMap(file -> tryParse(file).stream())
                .filter(protocol -> !isBare(protocol))
                .forEach(protocol -> full.putIfAbsent(PackageNames.derive(protocol.name()), protocol));
        return protocols.stream()
                .map(p -> Optional.ofNullable(full.get(PackageNames.derive(p.name())))
                        .filter(_ -> isBare(p))
                        .map(found -> join(p, found))
                        .orElse(p))
                .toList();
    }

    /** A file that is merely nearby must not fail the build. */
    private static Optional<Protocol> tryParse(Path file) {
        try {
            return Optional.of(ProtocolParser.parse(file));
        } catch (ScanException notAProtocol) {
            return Optional.empty();
        }
    }

    private static boolean isBare(Protocol protocol) {
        return protocol.prose().isEmpty()
                && protocol.interfaces().stream()
                        .allMatch(i -> i.prose().isEmpty()
                                && i.messages().stream().allMatch(m -> m.prose().isEmpty()));
    }

    private static Protocol join(Protocol bare, Protocol full) {
        List<Interface> interfaces = bare.interfaces().stream()
                .map(i -> join(i, full.find(i.name()).orElse(i)))
                .toList();
        return new Protocol(
                bare.name(), bare.copyright(), bare.pinnedPackage(), interfaces, full.prose(), bare.location());
    }

    private static Interface join(Interface bare, Interface full) {
        return new Interface(
                bare.name(),
                bare.version(),
                bare.frozen(),
                bare.requests().stream()
                        .map(m -> join(m, full.request(m.name()).orElse(m)))
                        .toList(),
                bare.events().stream()
                        .map(m -> join(m, full.event(m.name()).orElse(m)))
                        .toList(),
                bare.enums().stream()
                        .map(e -> join(e, full.enumeration(e.name()).orElse(e)))
                        .toList(),
                full.prose(),
                bare.location());
    }

    private static Message join(Message bare, Message full) {
        List<Arg> args = bare.args().stream()
                .map(a -> a.withProse(full.arg(a.name()).orElse(a).prose()))
                .toList();
        return bare.withArgs(args).withProse(full.prose());
    }

    private static Enumeration join(Enumeration bare, Enumeration full) {
        List<Entry> entries = bare.entries().stream()
                .map(e -> e.withProse(full.entry(e.name()).orElse(e).prose()))
                .toList();
        return new Enumeration(bare.name(), bare.bitfield(), bare.since(), entries, full.prose(), bare.location());
    }
}
