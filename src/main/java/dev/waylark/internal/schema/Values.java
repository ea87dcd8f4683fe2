package dev.waylark.internal.schema;

import org.jspecify.annotations.Nullable;

/** Room for one message's arguments. Each stands at its position, in the one array or the other. */
public class Values {
    /** Each {@code int}, {@code uint} and {@code fixed}, as on the wire. */
    public final int[] numbers;

    public final @Nullable Object[] references;

    public Values(int capacity) {
        numbers = new int[capacity];
        references = new Object[capacity];
    }
}
