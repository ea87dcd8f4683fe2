package dev.waylark.scanner.update;

import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Contents;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.update.Report.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Holds on to the Java signatures that were released, where upstream changed something that never reaches the wire: it
 * gave a number an enum, or renamed an event's argument, which is a record's accessor. It also keeps what each array
 * holds, which upstream's files do not say.
 */
final class ReleasedSignatures {
    private final Report report;

    ReleasedSignatures(Report report) {
        this.report = report;
    }

    Protocol carry(Protocol released, Protocol next) {
        List<Interface> interfaces = next.interfaces().stream()
                .map(each ->
                        released.find(each.name()).map(old -> carry(old, each)).orElse(each))
                .toList();
        return next.with(released.pinnedPackage(), interfaces);
    }

    private Interface carry(Interface released, Interface next) {
        return new Interface(
                next.name(),
                next.version(),
                next.frozen(),
                carry(next, next.requests(), released::request, false),
                carry(next, next.events(), released::event, true),
                next.enums(),
                next.prose(),
                next.location());
    }

    private List<Message> carry(
            Interface owner, List<Message> messages, Function<String, Optional<Message>> released, boolean event) {
        return messages.stream()
                .map(next -> released.apply(next.name())
                        .filter(old -> old.args().size() == next.args().size())
                        .map(old -> carry(owner.name() + "." + next.name(), old, next, event))
                        .orElse(next))
                .toList();
    }

    private static @Nullable Contents contents(Arg released, Arg next) {
        return next.contents() == null && next.type() == ArgType.ARRAY ? released.contents() : next.contents();
    }

    private Message carry(String label, Message released, Message next, boolean event) {
        // A released name in another position means that the arguments moved, which is a break to report.
        boolean moved = next.args().stream()
                .anyMatch(arg -> released.arg(arg.name()).isPresent()
                        && !released.args().get(next.args().indexOf(arg)).name().equals(arg.name()));
        List<Arg> args = new ArrayList<>();
        for (Arg arg : next.args()) {
            Arg old = released.args().get(args.size());
            boolean keepsInt = arg.enumName() != null && (old.enumName() == null || old.keepsInt());
            if (keepsInt && !old.keepsInt()) {
                report.add(
                        Kind.KEPT,
                        label + ": " + old.name() + " stays an int, though it now has enum " + arg.enumName());
            }
            String name = event && !moved ? old.name() : arg.name();
            if (!name.equals(arg.name())) {
                report.add(Kind.KEPT, label + ": " + name + " keeps its name, though upstream now says " + arg.name());
            }
            args.add(new Arg(
                    name,
                    arg.type(),
                    arg.interfaceName(),
                    arg.nullable(),
                    arg.enumName(),
                    keepsInt,
                    contents(released.arg(name).orElse(old), arg),
                    arg.prose(),
                    arg.location()));
        }
        return next.withArgs(List.copyOf(args));
    }
}
