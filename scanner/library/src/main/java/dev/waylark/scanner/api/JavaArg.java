package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Arg;
import org.jspecify.annotations.Nullable;

/**
 * A parameter, a record component, or what a request returns.
 *
 * @param target the interface of an object, or the owner of an enum; null if there is none or it is external
 * @param enumeration the enum that the XML names, even where {@code type} stays {@code int}
 */
public record JavaArg(
        Arg wire,
        String name,
        TypeName type,
        boolean nullable,
        @Nullable Symbol target,
        @Nullable JavaEnum enumeration) {
    public boolean isEnum() {
        return enumeration != null && !wire.keepsInt();
    }

    /** Returns the name of the argument's interface if no file defines it. */
    public @Nullable String external() {
        return target == null ? wire.interfaceName() : null;
    }
}
