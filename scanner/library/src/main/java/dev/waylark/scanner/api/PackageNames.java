package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * Names the package of a protocol, below a base package. The version in a protocol's name is always a last part of its
 * own and stability labels are dropped, so neither a successor nor stabilisation moves a released package.
 */
public final class PackageNames {
    public static final String BUNDLED_BASE = Side.CLIENT.bundledBase();

    private static final Set<String> LABELS = Set.of("unstable", "staging", "stable");
    private static final Set<String> PREFIXES = Set.of("wp", "zwp");
    private static final Pattern SEPARATOR = Pattern.compile("[^a-z0-9]+");
    private static final Pattern VERSION = Pattern.compile("v[0-9]+");

    /** Who keeps a package that several protocols want: a pin, then the stable one, then a file of the same name. */
    private static final Comparator<Protocol> PRECEDENCE = Comparator.comparing(
                    (Protocol p) -> p.pinnedPackage() == null)
            .thenComparing(PackageNames::isUnstable)
            .thenComparing(p -> !words(p.name()).equals(words(p.location().fileStem())))
            .thenComparing(p -> p.location().fileStem())
            .thenComparing(p -> p.location().file());

    private PackageNames() {}

    public static String of(Protocol protocol) {
        return protocol.pinnedPackage() == null ? derive(protocol.name()) : protocol.pinnedPackage();
    }

    public static String derive(String protocolName) {
        List<String> words = new ArrayList<>(words(protocolName));
        words.removeAll(LABELS);
        if (words.size() > 1 && PREFIXES.contains(words.getFirst())) {
            words.removeFirst();
        }
        return join(words.isEmpty() ? words(protocolName) : words);
    }

    public static boolean isUnstable(Protocol protocol) {
        return words(protocol.name()).contains("unstable");
    }

    /** Gives each protocol its own package. One that loses its first choice keeps its labels, or uses its file name. */
    static SortedMap<String, Protocol> assign(List<Protocol> protocols, Consumer<? super String> warnings) {
        SortedMap<String, Protocol> packages = new TreeMap<>();
        List<Protocol> displaced = new ArrayList<>();
        for (Protocol protocol : protocols.stream().sorted(PRECEDENCE).toList()) {
            if (packages.putIfAbsent(of(protocol), protocol) != null) {
                displaced.add(protocol);
            }
        }
        var problems = new Problems();
        for (Protocol protocol : displaced) {
            Protocol winner = packages.getOrDefault(of(protocol), protocol);
            String clash = "package " + of(protocol) + " is taken by "
                    + winner.location().file();
            Stream.of(protocol.name(), protocol.location().fileStem())
                    .map(name -> join(words(name)))
                    .filter(name -> protocol.pinnedPackage() == null && !packages.containsKey(name))
                    .findFirst()
                    .ifPresentOrElse(
                            name -> {
                                packages.put(name, protocol);
                                warnings.accept(protocol.location() + ": " + clash + "; using " + name);
                            },
                            () -> problems.add(
                                    protocol.location(),
                                    clash + "; leave one out, or put <?waylark package NAME?> inside <protocol>"));
        }
        problems.throwIfAny();
        return packages;
    }

    private static List<String> words(String name) {
        return SEPARATOR
                .splitAsStream(name.toLowerCase(Locale.ROOT))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static String join(List<String> words) {
        if (words.size() > 1 && VERSION.matcher(words.getLast()).matches()) {
            return segment(words.subList(0, words.size() - 1)) + "." + words.getLast();
        }
        return segment(words);
    }

    private static String segment(List<String> words) {
        String name = String.join("", words);
        return SourceVersion.isName(name, SourceVersion.RELEASE_22) ? name : "protocol" + name;
    }
}
