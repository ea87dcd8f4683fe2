package dev.waylark.spi;

import org.jspecify.annotations.Nullable;

/**
 * One value of a protocol enum or bitfield. These are open: a value that this build does not know keeps its number, so
 * it can be compared, printed and sent back. Instances are immutable.
 */
public abstract class EnumValue {
    private final EnumTable<?> table;
    private final int value;

    /**
     * Creates a value. Only the factory of {@code table} calls this.
     *
     * @param table the enum's entries
     * @param value the number on the wire
     */
    protected EnumValue(EnumTable<?> table, int value) {
        this.table = table;
        this.value = value;
    }

    /** {@return the number on the wire} */
    public final int value() {
        return value;
    }

    /** {@return whether the protocol names this value or, in a bitfield, every bit of it} */
    public final boolean isKnown() {
        return table.isKnown(value);
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof EnumValue that && table == that.table && value == that.value;
    }

    @Override
    public final int hashCode() {
        return value;
    }

    /** {@return text such as {@code PRESSED}, {@code POINTER|TOUCH|0x40} or {@code UNKNOWN(7)}} */
    @Override
    public final String toString() {
        return table.format(value);
    }
}
