package dev.waylark.spi;

import dev.waylark.internal.schema.EnumNames;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntFunction;

/**
 * The entries of one enum or bitfield, and its interned values. A class initialiser fills the table; after that it is
 * safe from any thread.
 *
 * {@snippet lang=text :
 * private static final EnumTable<Axis> TABLE = EnumTable.ofEnum(Axis.class, Axis::new);
 * public static final Axis VERTICAL_SCROLL = TABLE.entry("vertical_scroll", VERTICAL_SCROLL_VALUE);
 * }
 *
 * @param <E> the generated class
 */
public final class EnumTable<E extends EnumValue> {
    /** Values below this are interned even without a name, so that combined flags allocate once. */
    private static final int SMALL = 256;

    private final EnumNames names;
    private final IntFunction<E> factory;
    private final AtomicReferenceArray<E> small = new AtomicReferenceArray<>(SMALL);
    private final List<E> large = new ArrayList<>();

    private EnumTable(Class<E> type, boolean bitfield, IntFunction<E> factory) {
        this.names = EnumNames.define(type, bitfield);
        this.factory = factory;
    }

    /**
     * Creates the empty table of an enum.
     *
     * @param type the generated class
     * @param factory its constructor
     * @param <E> the generated class
     * @return the table
     */
    public static <E extends EnumValue> EnumTable<E> ofEnum(Class<E> type, IntFunction<E> factory) {
        return new EnumTable<>(type, false, factory);
    }

    /**
     * Creates the empty table of a bitfield.
     *
     * @param type the generated class
     * @param factory its constructor
     * @param <E> the generated class
     * @return the table
     */
    public static <E extends EnumValue> EnumTable<E> ofBitfield(Class<E> type, IntFunction<E> factory) {
        return new EnumTable<>(type, true, factory);
    }

    /**
     * Adds an entry. Entries with one value share one instance, which prints with the first name.
     *
     * @param name the wire name
     * @param value the number on the wire
     * @return the constant
     */
    public E entry(String name, int value) {
        names.add(name, value);
        E constant = get(value);
        if (!isSmall(value)) {
            large.add(constant);
        }
        return constant;
    }

    /**
     * Finds or makes the instance for a number.
     *
     * @param value any number
     * @return the constant if there is one, and otherwise an instance that keeps the number
     */
    public E get(int value) {
        if (isSmall(value)) {
            if (small.get(value) == null) {
                small.compareAndSet(value, null, factory.apply(value));
            }
            return small.get(value);
        }
        for (int i = 0; i < large.size(); i++) {
            if (large.get(i).value() == value) {
                return large.get(i);
            }
        }
        return factory.apply(value);
    }

    boolean isKnown(int value) {
        return names.isKnown(value);
    }

    String format(int value) {
        return names.format(value);
    }

    private static boolean isSmall(int value) {
        return value >= 0 && value < SMALL;
    }
}
