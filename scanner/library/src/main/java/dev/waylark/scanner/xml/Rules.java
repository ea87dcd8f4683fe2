package dev.waylark.scanner.xml;

import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Entry;
import dev.waylark.scanner.model.Enumeration;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Location;
import dev.waylark.scanner.model.Message;
import dev.waylark.scanner.model.Protocol;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** What must hold within one file for its protocol to work on the wire and in Java. */
final class Rules {
    private static final Set<ArgType> NUMBERS = EnumSet.of(ArgType.INT, ArgType.UINT);
    private static final Set<ArgType> OBJECTS = EnumSet.of(ArgType.OBJECT, ArgType.NEW_ID);
    private static final Set<ArgType> NULLABLE = EnumSet.of(ArgType.OBJECT, ArgType.STRING, ArgType.ARRAY);

    private final Problems problems;

    Rules(Problems problems) {
        this.problems = problems;
    }

    void check(Protocol protocol) {
        require(!protocol.interfaces().isEmpty(), protocol.location(), "the protocol has no <interface>");
        unique("interface", protocol.interfaces(), Interface::name, Interface::location);
        protocol.interfaces().forEach(this::checkInterface);
    }

    private void checkInterface(Interface owner) {
        require(!owner.frozen() || owner.version() == 1, owner.location(), "a frozen interface must have version 1");
        int members =
                owner.messages().stream().mapToInt(m -> 1 + m.args().size()).sum();
        require(
                members <= Limits.MEMBERS,
                owner.location(),
                owner.name() + " has more messages and arguments than the limit of " + Limits.MEMBERS);
        unique("request", owner.requests(), Message::name, Message::location);
        unique("event", owner.events(), Message::name, Message::location);
        unique("enum", owner.enums(), Enumeration::name, Enumeration::location);
        owner.messages().forEach(message -> checkMessage(owner, message));
        owner.requests().forEach(this::checkRequest);
        owner.events().forEach(this::checkEvent);
        owner.enums().forEach(enumeration -> checkEnum(owner, enumeration));
    }

    private void checkMessage(Interface owner, Message message) {
        checkVersions(owner, message.since(), message.deprecatedSince(), message.location());
        unique("argument", message.args(), Arg::name, Arg::location);
        int count = message.args().stream()
                .mapToInt(arg -> arg.isUntypedNewId() ? 3 : 1)
                .sum();
        require(
                count <= Limits.WIRE_ARGUMENTS,
                message.location(),
                message.name() + " has " + count + " wire arguments; libwayland's limit is " + Limits.WIRE_ARGUMENTS);
        for (Arg arg : message.args()) {
            allow(arg, "interface", arg.interfaceName() != null, OBJECTS);
            if (arg.type() == ArgType.ARRAY) {
                require(
                        arg.enumName() == null,
                        arg.location(),
                        "the attribute \"enum\" does not apply to type array;"
                                + " put <?waylark array-of uint32 ENUM?> inside the <arg> instead");
            } else {
                allow(arg, "enum", arg.enumName() != null, NUMBERS);
                require(
                        arg.contents() == null,
                        arg.location(),
                        "array-of does not apply to type " + arg.type().wireName());
            }
            allow(arg, "allow-null", arg.nullable(), NULLABLE);
        }
    }

    private void checkRequest(Message request) {
        require(
                request.destructor() || !request.name().equals("destroy"),
                request.location(),
                "a request named destroy needs type=\"destructor\"");
        request.args().stream()
                .filter(arg -> arg.type() == ArgType.NEW_ID)
                .skip(1)
                .forEach(arg -> problems.add(
                        arg.location(),
                        request.name() + " has a second new_id; libwayland creates one object for each request"));
    }

    private void checkEvent(Message event) {
        for (Arg arg : event.args()) {
            require(!arg.isUntypedNewId(), arg.location(), "a new_id in an event needs the attribute \"interface\"");
        }
    }

    private void checkEnum(Interface owner, Enumeration enumeration) {
        Location location = enumeration.location();
        checkVersions(owner, enumeration.since(), 0, location);
        require(!enumeration.entries().isEmpty(), location, "enum " + enumeration.name() + " has no <entry>");
        require(
                enumeration.entries().size() <= Limits.MEMBERS,
                location,
                "enum " + enumeration.name() + " has more entries than the limit of " + Limits.MEMBERS);
        unique("entry", enumeration.entries(), Entry::name, Entry::location);
        for (Entry entry : enumeration.entries()) {
            checkVersions(owner, entry.since(), entry.deprecatedSince(), entry.location());
        }
    }

    private void checkVersions(Interface owner, int since, int deprecatedSince, Location location) {
        String above = ", but " + owner.name() + " has version " + owner.version();
        require(since <= owner.version(), location, "since is " + since + above);
        require(deprecatedSince <= owner.version(), location, "deprecated-since is " + deprecatedSince + above);
        require(
                deprecatedSince == 0 || deprecatedSince > since,
                location,
                "deprecated-since must be above since, which is " + since);
    }

    private void allow(Arg arg, String attribute, boolean present, Set<ArgType> types) {
        if (present && !types.contains(arg.type())) {
            problems.add(
                    arg.location(),
                    "the attribute \"" + attribute + "\" does not apply to type "
                            + arg.type().wireName());
        }
    }

    private <T> void unique(String kind, List<T> items, Function<T, String> name, Function<T, Location> location) {
        Map<String, T> seen = new HashMap<>();
        for (T item : items) {
            T first = seen.putIfAbsent(name.apply(item), item);
            if (first != null) {
                problems.add(
                        location.apply(item),
                        kind + " " + name.apply(item) + " is already defined on line "
                                + location.apply(first).line());
            }
        }
    }

    private void require(boolean holds, Location location, String otherwise) {
        if (!holds) {
            problems.add(location, otherwise);
        }
    }
}
