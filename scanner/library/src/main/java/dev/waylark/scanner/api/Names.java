package dev.waylark.scanner.api;

import java.util.Locale;
import java.util.Set;
import javax.lang.model.SourceVersion;

/** The Java name of each kind of wire name. {@link Scope} then separates any two that came out the same. */
public final class Names {
    private static final Set<String> OBJECT_METHODS =
            Set.of("clone", "equals", "finalize", "getClass", "hashCode", "notify", "notifyAll", "toString", "wait");

    /** The members of {@code WaylandProxy}, which gains no others, and those that every generated class may have. */
    private static final Set<String> PROXY_METHODS = Set.of(
            "id",
            "version",
            "type",
            "address",
            "display",
            "queue",
            "isClosed",
            "onClose",
            "close",
            "setListener",
            "onEvent");

    /** The same for the server's {@code Resource}. */
    private static final Set<String> RESOURCE_METHODS = Set.of(
            "id",
            "version",
            "type",
            "client",
            "listener",
            "isDestroyed",
            "onDestroy",
            "destroy",
            "postError",
            "setListener");

    private static final Set<String> GENERATED_MEMBERS = Set.of("Event", "Listener", "INTERFACE");

    private Names() {}

    /** The server's classes have names of their own, so that a test or a proxy can import both sides. */
    static String objectClass(Side side, String wire) {
        String name = upperCamel("Interface", wire);
        if (side == Side.SERVER) {
            return name + "Resource";
        }
        return GENERATED_MEMBERS.contains(name) ? name + "Proxy" : name;
    }

    static String enumClass(String wire, String outer) {
        String name = upperCamel("Enum", wire);
        return name.equals(outer) || GENERATED_MEMBERS.contains(name) ? name + "Enum" : name;
    }

    static String eventRecord(String wire, String outer) {
        String name = upperCamel("Event", wire);
        return name.equals(outer) || name.equals("Event") ? name + "Event" : name;
    }

    /** Names the method that sends a message of the given kind: {@code Request} or {@code Event}. */
    static String sendingMethod(Side side, String kind, String wire) {
        String name = lowerCamel(kind, wire);
        Set<String> inherited = side == Side.CLIENT ? PROXY_METHODS : RESOURCE_METHODS;
        return isTaken(name) || inherited.contains(name) ? name + kind : name;
    }

    static String listenerMethod(String kind, String wire) {
        String name = lowerCamel(kind, wire);
        return isTaken(name) ? name + kind : name;
    }

    static String argument(String wire) {
        String name = lowerCamel("Arg", wire);
        if (name.equals("interface") || name.equals("class")) {
            return name + "Name";
        }
        return isTaken(name) ? name + "Value" : name;
    }

    /** An entry such as {@code 90} means little alone, so it borrows its enum's name: {@code TRANSFORM_90}. */
    static String entry(String enumName, String wire) {
        return constant(constant("ENUM", enumName), wire);
    }

    /** Spells a wire name in capitals, after {@code prefix} if it starts with a digit. */
    public static String constant(String prefix, String wire) {
        String name = wire.toUpperCase(Locale.ROOT);
        return Character.isDigit(name.charAt(0)) ? prefix + "_" + name : name;
    }

    private static boolean isTaken(String name) {
        return SourceVersion.isKeyword(name, SourceVersion.RELEASE_22) || OBJECT_METHODS.contains(name);
    }

    private static String lowerCamel(String digitPrefix, String wire) {
        boolean shouting = wire.equals(wire.toUpperCase(Locale.ROOT));
        String name = upperCamel(digitPrefix, shouting ? wire.toLowerCase(Locale.ROOT) : wire);
        return Character.toLowerCase(name.charAt(0)) + name.substring(1);
    }

    private static String upperCamel(String digitPrefix, String wire) {
        var name = new StringBuilder();
        for (int i = 0; i < wire.length(); i++) {
            char c = wire.charAt(i);
            if (c != '_') {
                name.append(i == 0 || wire.charAt(i - 1) == '_' ? Character.toUpperCase(c) : c);
            }
        }
        return Character.isDigit(name.charAt(0)) ? digitPrefix + name : name.toString();
    }
}
