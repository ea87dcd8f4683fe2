package dev.waylark.scanner.api;

import dev.waylark.scanner.model.Arg;
import dev.waylark.scanner.model.Contents;
import org.jspecify.annotations.Nullable;

/**
 * A parameter, a record component, or what a request returns.
 *
 * @param target the interface of an object, or the owner of an enum; null if there is none or it is external
 * @param enumeration the enum that the XML names, even where {@code type} stays {@code int} or is an array
 */
public record JavaArg(
        Arg wire,
        String name,
        TypeName type,
        boolean nullable,
        @Nullable Symbol target,
        @Nullable JavaEnum enumeration) {
    public boolean isEnum() {
        return enumeration != null && wire.contents() == null && !wire.keepsInt();
    }

    /** Returns the class of an array's elements, if the file says what they are. */
    public @Nullable TypeName element() {
        Contents contents = wire.contents();
        if (contents == null) {
            return null;
        } else if (enumeration != null) {
            return enumeration.type();
        } else if (contents.type() == Contents.Type.STRING) {
            return TypeName.STRING;
        }
        return TypeName.of("java.lang", contents.type().fitsInt() ? "Integer" : "Long");
    }

    /** Returns the name of the argument's interface if no file defines it. */
    public @Nullable String external() {
        return target == null ? wire.interfaceName() : null;
    }
}
