package dev.waylark.scanner.update;

import dev.waylark.scanner.ScanException;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.api.Scope;
import dev.waylark.scanner.files.InputFiles;
import dev.waylark.scanner.files.OutputFolder;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.update.Report.Kind;
import dev.waylark.scanner.xml.BundledProtocols.Bundled;
import dev.waylark.scanner.xml.Problems;
import dev.waylark.scanner.xml.ProtocolParser;
import dev.waylark.scanner.xml.Release;
import dev.waylark.scanner.xml.WireFacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One update of a folder laid out like {@code protocols/}: worked out in full first, and written only on request. */
public final class Import {
    private final Path folder;
    private final String upstream;
    private final List<Bundled> before;
    private final List<Bundled> untouched;
    private final List<Bundled> imported = new ArrayList<>();
    private final Report report = new Report();

    private Import(Path folder, String upstream) {
        this.folder = folder;
        this.upstream = upstream;
        this.before = load(folder);
        this.untouched = new ArrayList<>(before);
    }

    /**
     * Works out what importing some files would do.
     *
     * @param family the subfolder for protocols that are new; one that is already there stays where it is
     * @param upstream the name of the release, for the table
     */
    public static Import plan(Path folder, List<Path> inputs, @Nullable String family, String upstream) {
        if (family != null && !family.matches("[a-z]+")) {
            throw new ScanException("the family " + Problems.quote(family) + " must be one lower-case word");
        }
        if (!upstream.matches("\\P{Cc}+")) {
            throw new ScanException("the release " + Problems.quote(upstream) + " must be one line without tabs");
        }
        var plan = new Import(folder, upstream);
        // Stable files go first, so that they win over the unstable ones that upstream keeps beside them.
        InputFiles.read(inputs, warning -> plan.report.add(Kind.WARNING, warning)).stream()
                .sorted(Comparator.comparing(PackageNames::isUnstable)
                        .thenComparing(p -> p.location().file()))
                .forEach(protocol -> plan.take(protocol, family));
        promises(plan.before).compare(promises(plan.after()), plan.report);
        return plan;
    }

    public Report report() {
        return report;
    }

    /** Writes the imported files and the table, and removes the old file of a protocol that upstream renamed. */
    public void write() {
        List<Release> rows = after().stream().map(Bundled::release).toList();
        SortedMap<String, String> files = new TreeMap<>();
        files.put(Release.TABLE, Release.formatTable(rows));
        imported.forEach(each -> files.put(each.release().path(), WireFacts.write(each.protocol())));
        OutputFolder.write(folder, files);
        for (Bundled old : before) {
            if (rows.stream().noneMatch(row -> row.path().equals(old.release().path()))) {
                Path file = folder.resolve(old.release().path());
                try {
                    Files.delete(file);
                } catch (IOException e) {
                    throw new ScanException(file + ": cannot be deleted: " + Problems.reason(e), e);
                }
            }
        }
    }

    private void take(Protocol next, @Nullable String family) {
        Optional<Bundled> released =
                untouched.stream().filter(old -> succeeds(next, old.protocol())).findFirst();
        released.ifPresent(untouched::remove);
        Optional<Bundled> rival = after().stream()
                .filter(other -> overlap(next, other.protocol()))
                .findFirst();
        if (rival.isPresent()) {
            released.ifPresent(untouched::add);
            report.add(
                    Kind.SKIPPED,
                    next.name() + " repeats interfaces of "
                            + rival.get().release().path());
        } else if (released.isPresent()) {
            Release old = released.get().release();
            place(new ReleasedSignatures(report).carry(released.get().protocol(), next), old.family(), old);
        } else if (next.name().startsWith("xx_")) {
            report.add(Kind.SKIPPED, next.name() + " is experimental, so upstream may still change or drop it");
        } else if (family == null) {
            throw new ScanException(next.location() + ": " + next.name() + " is not yet in " + folder
                    + "; name its family with --family");
        } else {
            place(withFreePackage(next, family), family, null);
        }
    }

    /** A released package is never shared or handed on, so a newcomer that derives the same name goes below it. */
    private Protocol withFreePackage(Protocol next, String family) {
        List<String> taken =
                after().stream().map(other -> PackageNames.of(other.protocol())).toList();
        String wanted = PackageNames.of(next);
        return taken.contains(wanted)
                ? next.with(new Scope(taken).claim(wanted + "." + family), next.interfaces())
                : next;
    }

    private void place(Protocol protocol, String family, @Nullable Release old) {
        String stem = protocol.location().fileStem();
        String file = stem + ".xml";
        boolean sameFile = old != null && old.file().equals(file);
        String specification = old != null && sameFile ? old.specification() : "https://wayland.app/protocols/" + stem;
        var release = new Release(family, file, upstream, specification);
        if (!stem.matches("\\w[\\w.-]*")
                || after().stream().anyMatch(b -> b.release().path().equals(release.path()))) {
            throw new ScanException(
                    protocol.location() + ": cannot be stored as " + release.path() + "; rename the file");
        }
        imported.add(new Bundled(release, protocol));
        protocol.interfaces().forEach(this::warnOfBareArrays);
    }

    private void warnOfBareArrays(Interface owner) {
        for (Message message : owner.messages()) {
            message.args().stream()
                    .filter(arg -> arg.type() == ArgType.ARRAY && arg.contents() == null)
                    .forEach(arg -> report.add(
                            Kind.WARNING,
                            owner.name() + "." + message.name() + ": nothing says what " + arg.name()
                                    + " holds; add <?waylark array-of TYPE?> to the imported file"));
        }
    }

    private List<Bundled> after() {
        List<Bundled> all = new ArrayList<>(untouched);
        all.addAll(imported);
        return all;
    }

    /** Tells whether a file is a later state of a released protocol, perhaps under its stable name. */
    private static boolean succeeds(Protocol next, Protocol released) {
        return PackageNames.derive(next.name()).equals(PackageNames.derive(released.name()))
                && overlap(next, released)
                && (PackageNames.isUnstable(released) || !PackageNames.isUnstable(next));
    }

    private static boolean overlap(Protocol one, Protocol other) {
        return one.interfaces().stream()
                .anyMatch(each -> other.find(each.name()).isPresent());
    }

    private static Promises promises(List<Bundled> state) {
        List<Protocol> protocols = state.stream().map(Bundled::protocol).toList();
        return Promises.of(Linker.link(protocols, PackageNames.BUNDLED_BASE, List.of(), Set.of(), _ -> {}));
    }

    private static List<Bundled> load(Path folder) {
        Path table = folder.resolve(Release.TABLE);
        if (Files.notExists(table)) {
            return List.of();
        }
        try {
            return Release.parseTable(Files.readString(table)).stream()
                    .map(row -> new Bundled(row, ProtocolParser.parse(folder.resolve(row.path()))))
                    .toList();
        } catch (IOException e) {
            throw new ScanException(table + ": cannot be read: " + Problems.reason(e), e);
        }
    }
}
