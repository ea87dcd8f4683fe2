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

    /** Copies a message's numbers. For the few that most have, a loop's set-up would cost more than the copying. */
    public static void copy(int[] from, int first, int[] to, int at, int count) {
        if (count > 4) {
            System.arraycopy(from, first, to, at, count);
            return;
        }
        if (count > 0) {
            to[at] = from[first];
        }
        if (count > 1) {
            to[at + 1] = from[first + 1];
        }
        if (count > 2) {
            to[at + 2] = from[first + 2];
        }
        if (count > 3) {
            to[at + 3] = from[first + 3];
        }
    }
}
