package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.BundledProtocols.Bundled;
import dev.waylark.scanner.xml.Problems;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Resolves the references of a set of protocols, and names every method and parameter. */
public final class Linker {
    private final Problems problems = new Problems();
    private final SymbolTable symbols;
    private final Set<String> externals;

    private Linker(SymbolTable symbols, Set<String> externals) {
        this.symbols = symbols;
        this.externals = externals;
    }

    /** Returns a package for each protocol, sorted by name. */
    public static List<JavaPackage> link(
            List<Protocol> protocols,
            String basePackage,
            List<Bundled> bundled,
            Set<String> externals,
            Consumer<? super String> warnings) {
        var linker = new Linker(new SymbolTable(bundled, warnings), externals);
        SortedMap<String, List<Symbol>> defined = new TreeMap<>();
        PackageNames.assign(protocols, warnings).forEach((suffix, protocol) -> {
            String name = basePackage + "." + suffix;
            defined.put(name, linker.symbols.define(protocol, name));
        });
        List<JavaPackage> packages = new ArrayList<>();
        defined.forEach((name, members) -> {
            Protocol protocol = members.getFirst().protocol();
            List<JavaClass> classes = members.stream().map(linker::linkClass).toList();
            packages.add(new JavaPackage(protocol, name, specification(protocol, bundled), classes));
        });
        linker.problems.throwIfAny();
        return List.copyOf(packages);
    }

    private static String specification(Protocol protocol, List<Bundled> bundled) {
        return bundled.stream()
                .filter(b -> b.protocol().name().equals(protocol.name()))
                .filter(b -> b.protocol()
                        .find(protocol.interfaces().getFirst().name())
                        .isPresent())
                .map(b -> b.release().specification())
                .findFirst()
                .orElse("");
    }

    private JavaClass linkClass(Symbol owner) {
        var since = sinceConstants(owner);
        var requestMethods = new Scope();
        List<JavaMessage> requests = new ArrayList<>();
        for (Message request : owner.wire().requests()) {
            String method = requestMethods.claim(Names.requestMethod(request.name()));
            requests.add(
                    new JavaMessage(request, method, "", since.getOrDefault(request, ""), args(owner, request, false)));
        }
        var listenerMethods = new Scope();
        var records = new Scope();
        List<JavaMessage> events = new ArrayList<>();
        for (Message event : owner.wire().events()) {
            events.add(new JavaMessage(
                    event,
                    listenerMethods.claim(Names.listenerMethod(event.name())),
                    records.claimInside(
                            owner.type(),
                            Names.eventRecord(event.name(), owner.type().topLevel())),
                    since.getOrDefault(event, ""),
                    args(owner, event, true)));
        }
        return new JavaClass(owner.wire(), owner.type(), List.copyOf(requests), List.copyOf(events), owner.enums());
    }

    /** A request and an event may share a name. The older keeps the plain constant, so that it never changes meaning. */
    private static IdentityHashMap<Message, String> sinceConstants(Symbol owner) {
        var fields = new Scope();
        var constants = new IdentityHashMap<Message, String>();
        List<Message> oldestFirst = owner.wire().messages().stream()
                .filter(message -> message.since() > 1)
                .sorted(Comparator.comparingInt(Message::since))
                .toList();
        for (Message message : oldestFirst) {
            String kind = owner.wire().requests().contains(message) ? "REQUEST" : "EVENT";
            String stem = Names.constant(kind, message.name());
            String plain = stem + "_SINCE";
            constants.put(message, fields.claim(fields.has(plain) ? stem + "_" + kind + "_SINCE" : plain));
        }
        return constants;
    }

    private List<JavaArg> args(Symbol owner, Message message, boolean event) {
        // A request may have to name the class that it creates in full, and a parameter would obscure the package.
        boolean creates = !event && message.newId().isPresent();
        var names =
                new Scope(creates ? List.of("dev", owner.type().packageName().split("\\.", 2)[0]) : List.of());
        List<JavaArg> args = new ArrayList<>();
        for (Arg arg : message.args()) {
            String name = names.claim(Names.argument(arg.name()));
            args.add(
                    arg.enumName() == null
                            ? plain(owner, arg, name, event)
                            : enumerated(owner, arg, arg.enumName(), name));
        }
        return List.copyOf(args);
    }

    private JavaArg plain(Symbol owner, Arg arg, String name, boolean event) {
        Symbol target = arg.interfaceName() == null ? null : resolve(arg.interfaceName(), owner, arg);
        TypeName type = switch (arg.type()) {
            case INT, UINT -> TypeName.INT;
            case FIXED -> TypeName.DOUBLE;
            case STRING -> TypeName.STRING;
            case ARRAY -> TypeName.BYTE_BUFFER;
            case FD -> TypeName.FD;
            case OBJECT, NEW_ID -> target == null ? TypeName.PROXY : target.type();
        };
        // An event can outrun the destruction of an object that it names, and a null array arrives as an empty one.
        boolean nullable = event
                ? arg.type() == ArgType.OBJECT || (arg.type() == ArgType.STRING && arg.nullable())
                : arg.nullable();
        return new JavaArg(arg, name, type, nullable, target, null);
    }

    private JavaArg enumerated(Symbol owner, Arg arg, String reference, String name) {
        int dot = reference.indexOf('.');
        String enumName = reference.substring(dot + 1);
        Symbol target = dot < 0 ? owner : resolve(reference.substring(0, dot), owner, arg);
        JavaEnum found = target == null ? null : target.enumeration(enumName).orElse(null);
        if (target != null && found == null) {
            problems.add(arg.location(), target.wire().name() + " has no enum " + Problems.quote(enumName));
        } else if (found != null && found.wire().bitfield() && arg.type() != ArgType.UINT) {
            problems.add(arg.location(), reference + " is a bitfield, so the argument's type must be uint");
        }
        return new JavaArg(
                arg, name, found == null || arg.keepsInt() ? TypeName.INT : found.type(), false, target, found);
    }

    private @Nullable Symbol resolve(String name, Symbol from, Arg arg) {
        Symbol found = symbols.find(name, from, arg.location()).orElse(null);
        if (found == null && !externals.contains(name)) {
            problems.add(
                    arg.location(),
                    "interface " + Problems.quote(name) + " is neither in the files given nor bundled;"
                            + " add the file that defines it, or declare it external (--external)");
        }
        return found;
    }
}
