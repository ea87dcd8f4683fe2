package dev.waylark.scanner.model;

import org.jspecify.annotations.Nullable;

/**
 * One argument of a message.
 *
 * @param interfaceName for an object or a new id, its interface; null if any will do
 * @param enumName the enum as written: {@code name} or {@code interface.name}
 * @param keepsInt whether Java types it as {@code int} despite the enum, because it was released that way
 * @param contents what an array holds; null if the file does not say
 */
public record Arg(
        String name,
        ArgType type,
        @Nullable String interfaceName,
        boolean nullable,
        @Nullable String enumName,
        boolean keepsInt,
        @Nullable Contents contents,
        Prose prose,
        Location location) {
    /** Tells whether the wire carries an interface name and a version before this argument's id. */
    public boolean isUntypedNewId() {
        return type == ArgType.NEW_ID && interfaceName == null;
    }

    /** Returns the enum of the argument or of its elements, as written. */
    public @Nullable String enumReference() {
        return contents == null ? enumName : contents.enumName();
    }

    public Arg withProse(Prose newProse) {
        return new Arg(name, type, interfaceName, nullable, enumName, keepsInt, contents, newProse, location);
    }
}
