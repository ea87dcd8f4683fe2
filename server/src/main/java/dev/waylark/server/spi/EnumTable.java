package dev.waylark.server.spi;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.IntFunction;

/**
 * The entries of an enum or a bitfield. The generated class fills it as it is initialised, and it never changes after
 * that, whatever numbers clients send.
 *
 * @param <E> the generated class
 */
public final class EnumTable<E extends EnumValue> {
    private record Entry<V>(String name, int number, V constant) {}

    private final List<Entry<E>> entries = new ArrayList<>();
    private final IntFunction<E> constructor;
    private final boolean bitfield;
    private int namedBits;

    /**
     * Creates an empty table.
     *
     * @param bitfield whether values are combinations of entries
     * @param constructor makes a value
     */
    public EnumTable(boolean bitfield, IntFunction<E> constructor) {
        this.bitfield = bitfield;
        this.constructor = constructor;
    }

    /**
     * Names a number.
     *
     * @param name the entry's wire name
     * @param number its value
     * @return its constant, which is that of an earlier entry with the same value if there is one
     */
    public E entry(String name, int number) {
        E constant = get(number);
        entries.add(new Entry<>(name.toUpperCase(Locale.ROOT), number, constant));
        namedBits |= number;
        return constant;
    }

    /**
     * Turns a number into a value.
     *
     * @param number any number
     * @return its constant, or else a new value
     */
    public E get(int number) {
        int index = indexOf(number);
        return index < 0 ? constructor.apply(number) : entries.get(index).constant;
    }

    boolean names(int number) {
        return bitfield ? (number & ~namedBits) == 0 : indexOf(number) >= 0;
    }

    String spell(int number) {
        int index = indexOf(number);
        if (index >= 0) {
            return entries.get(index).name;
        }
        var parts = new StringJoiner("|");
        int rest = number;
        for (Entry<E> entry : entries) {
            if (bitfield && entry.number != 0 && (rest & entry.number) == entry.number) {
                parts.add(entry.name);
                rest &= ~entry.number;
            }
        }
        return (rest == 0 && number != 0 ? parts : parts.add("0x" + Integer.toHexString(rest))).toString();
    }

    private int indexOf(int number) {
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).number == number) {
                return i;
            }
        }
        return -1;
    }
}
