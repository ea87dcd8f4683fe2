package dev.waylark.server.spi;

import org.jspecify.annotations.Nullable;

/** An immutable value of a protocol's enum or bitfield. A client may send any number, so check {@link #isKnown}. */
public abstract class EnumValue {
    private final EnumTable<?> entries;
    private final int number;

    /**
     * Creates a value. Only generated code calls this.
     *
     * @param entries the names that the protocol gives
     * @param number the value on the wire
     */
    protected EnumValue(EnumTable<?> entries, int number) {
        this.entries = entries;
        this.number = number;
    }

    /** {@return the value on the wire} */
    public final int value() {
        return number;
    }

    /** {@return whether the protocol has a name for the value or, in a bitfield, for each of its bits} */
    public final boolean isKnown() {
        return entries.names(number);
    }

    @Override
    public final int hashCode() {
        return number;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof EnumValue value && value.number == number && value.entries == entries;
    }

    /** {@return the names of the value, as in {@code CURRENT|PREFERRED}, with what has none in hexadecimal} */
    @Override
    public final String toString() {
        return entries.spell(number);
    }
}
