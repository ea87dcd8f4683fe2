package dev.waylark.internal.schema;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The wire names of one enum's values. Filled by the enum's class initialiser, and only read afterwards. */
public final class EnumNames {
    private static final Map<Class<?>, EnumNames> BY_CLASS = new WeakHashMap<>();

    private final boolean bitfield;
    private final Map<Integer, String> names = new LinkedHashMap<>();
    private int knownBits;

    private EnumNames(boolean bitfield) {
        this.bitfield = bitfield;
    }

    public static EnumNames define(Class<?> type, boolean bitfield) {
        EnumNames names = new EnumNames(bitfield);
        synchronized (BY_CLASS) {
            BY_CLASS.put(type, names);
        }
        return names;
    }

    /** Initialises a generated enum class, which schemas only name, and returns its entries. */
    public static EnumNames of(Class<?> type) {
        try {
            Class.forName(type.getName(), true, type.getClassLoader());
        } catch (ClassNotFoundException e) {
            return new EnumNames(false);
        }
        synchronized (BY_CLASS) {
            return BY_CLASS.getOrDefault(type, new EnumNames(false));
        }
    }

    public void add(String name, int value) {
        names.putIfAbsent(value, name);
        knownBits |= value;
    }

    public @Nullable String wireName(int value) {
        return names.get(value);
    }

    public boolean isKnown(int value) {
        return bitfield ? (value & ~knownBits) == 0 : names.containsKey(value);
    }

    public String format(int value) {
        String exact = names.get(value);
        if (exact != null) {
            return exact.toUpperCase(Locale.ROOT);
        }
        if (!bitfield) {
            return "UNKNOWN(" + value + ")";
        }
        StringJoiner text = new StringJoiner("|").setEmptyValue("0");
        int rest = value;
        for (Map.Entry<Integer, String> entry : names.entrySet()) {
            int bits = entry.getKey();
            if (bits != 0 && (rest & bits) == bits) {
                text.add(entry.getValue().toUpperCase(Locale.ROOT));
                rest &= ~bits;
            }
        }
        if (rest != 0) {
            text.add("0x" + Integer.toHexString(rest));
        }
        return text.toString();
    }
}
