package dev.waylark.scanner.model;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What an array holds. Upstream's XML says that in prose alone, so it comes from an {@code array-of} instruction.
 *
 * @param enumName the enum of the elements, written as for an argument
 */
public record Contents(Type type, @Nullable String enumName) {
    /** The types of element. */
    public enum Type {
        UINT8,
        UINT16,
        INT32,
        UINT32,
        INT64,
        UINT64,
        /** A device number, which has 64 bits on Linux. */
        DEV_T,
        STRING;

        /** Returns the type as the instruction spells it. */
        public String wireName() {
            return name().toLowerCase(Locale.ROOT);
        }

        public boolean fitsInt() {
            return this == UINT8 || this == UINT16 || this == INT32 || this == UINT32;
        }
    }

    /** Returns the words of the instruction. */
    @Override
    public String toString() {
        return type.wireName() + (enumName == null ? "" : " " + enumName);
    }
}
