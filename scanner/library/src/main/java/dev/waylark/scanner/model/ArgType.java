package dev.waylark.scanner.model;

import java.util.Locale;

/** The types that the wire format has. */
public enum ArgType {
    INT,
    UINT,
    FIXED,
    STRING,
    OBJECT,
    NEW_ID,
    ARRAY,
    FD;

    /** Returns the type as XML spells it. */
    public String wireName() {
        return name().toLowerCase(Locale.ROOT);
    }
}
