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
    private final Side side;
    private final SymbolTable symbols;
    private final Set<String> externals;

    private Linker(Side side, SymbolTable symbols, Set<String> externals) {
        this.side = side;
        this.symbols = symbols;
        this.externals = externals;
    }

    /** Links for a client. */
    public static List<JavaPackage> link(
            List<Protocol> protocols,
            String basePackage,
            List<Bundled> bundled,
            Set<String> externals,
            Consumer<? super String> warnings) {
        return link(Side.CLIENT, protocols, basePackage, bundled, externals, warnings);
    }

    /** Returns a package for each protocol, sorted by name. */
    public static List<JavaPackage> link(
            Side side,
            List<Protocol> protocols,
            String basePackage,
            List<Bundled> bundled,
            Set<String> externals,
            Consumer<? super String> warnings) {
        var linker = new Linker(side, new SymbolTable(side, bundled, warnings), externals);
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
        return new JavaClass(
                side, owner.wire(), owner.type(), messages(owner, false), messages(owner, true), owner.enums());
    }

    private List<JavaMessage> messages(Symbol owner, boolean events) {
        var since = sinceConstants(owner);
        boolean received = events == (side == Side.CLIENT);
        String kind = events ? "Event" : "Request";
        var methods = new Scope();
        var records = new Scope();
        List<JavaMessage> messages = new ArrayList<>();
        for (Message message : events ? owner.wire().events() : owner.wire().requests()) {
            String name = message.name();
            String method = received ? Names.listenerMethod(kind, name) : Names.sendingMethod(side, kind, name);
            String recordName = events && received
                    ? records.claimInside(
                            owner.type(), Names.eventRecord(name, owner.type().topLevel()))
                    : "";
            messages.add(new JavaMessage(
                    side,
                    message,
                    events,
                    methods.claim(method),
                    recordName,
                    since.getOrDefault(message, ""),
                    args(owner, message, received)));
        }
        return List.copyOf(messages);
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

    private List<JavaArg> args(Symbol owner, Message message, boolean received) {
        // A sender may have to name the class that it creates in full, and a parameter would obscure the package.
        boolean creates = !received && message.newId().isPresent();
        var names =
                new Scope(creates ? List.of("dev", owner.type().packageName().split("\\.", 2)[0]) : List.of());
        List<JavaArg> args = new ArrayList<>();
        for (Arg arg : message.args()) {
            String name = names.claim(Names.argument(arg.name()));
            JavaArg plain = plain(owner, arg, name, received);
            String reference = arg.enumReference();
            args.add(reference == null ? plain : enumerated(owner, plain, reference));
        }
        return List.copyOf(args);
    }

    private JavaArg plain(Symbol owner, Arg arg, String name, boolean received) {
        Symbol target = arg.interfaceName() == null ? null : resolve(arg.interfaceName(), owner, arg);
        TypeName type = switch (arg.type()) {
            case INT, UINT -> TypeName.INT;
            case FIXED -> TypeName.DOUBLE;
            case STRING -> TypeName.STRING;
            case ARRAY -> TypeName.BYTE_BUFFER;
            case FD -> side.fdType();
            case OBJECT, NEW_ID -> target == null ? unknownType(arg, received) : target.type();
        };
        // An event can outrun the destruction of an object that it names, and a null array arrives as an empty one.
        boolean outrun = side == Side.CLIENT && arg.type() == ArgType.OBJECT;
        boolean nullable = received ? outrun || (arg.nullable() && arg.type() != ArgType.ARRAY) : arg.nullable();
        return new JavaArg(arg, name, type, nullable, target, null);
    }

    private TypeName unknownType(Arg arg, boolean received) {
        return side == Side.SERVER && received && arg.type() == ArgType.NEW_ID ? Side.NEW_RESOURCE : side.objectType();
    }

    private JavaArg enumerated(Symbol owner, JavaArg plain, String reference) {
        Arg arg = plain.wire();
        int dot = reference.indexOf('.');
        String enumName = reference.substring(dot + 1);
        Symbol target = dot < 0 ? owner : resolve(reference.substring(0, dot), owner, arg);
        JavaEnum found = target == null ? null : target.enumeration(enumName).orElse(null);
        if (target != null && found == null) {
            problems.add(arg.location(), target.wire().name() + " has no enum " + Problems.quote(enumName));
        } else if (found != null && found.wire().bitfield() && arg.type() == ArgType.INT) {
            problems.add(arg.location(), reference + " is a bitfield, so the argument's type must be uint");
        }
        TypeName type = found == null || arg.keepsInt() || arg.type() == ArgType.ARRAY ? plain.type() : found.type();
        return new JavaArg(arg, plain.name(), type, plain.nullable(), target, found);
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
