package dev.waylark.spi;

import dev.waylark.Fd;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The arguments of one event, by position from 0. Valid on the dispatching thread until the listener is called. */
public interface Arguments {
    /**
     * Reads an {@code int} or {@code uint}.
     *
     * @param index the argument's position
     * @return its 32 bits
     */
    int getInt(int index);

    /**
     * Reads a {@code fixed}.
     *
     * @param index the argument's position
     * @return its exact value
     */
    double getFixed(int index);

    /**
     * Reads a {@code string} that may not be null.
     *
     * @param index the argument's position
     * @return the text; empty if the compositor sent null regardless
     */
    String getString(int index);

    /**
     * Reads a {@code string} that may be null.
     *
     * @param index the argument's position
     * @return the text, or null
     */
    @Nullable
    String getNullableString(int index);

    /**
     * Reads an {@code array}.
     *
     * @param index the argument's position
     * @return a copy in native byte order
     */
    ByteBuffer getArray(int index);

    /**
     * Reads an {@code fd}.
     *
     * @param index the argument's position
     * @return a descriptor that is closed after the listener returns, unless taken
     */
    Fd getFd(int index);

    /**
     * Reads an {@code object} of a known interface.
     *
     * @param index the argument's position
     * @param type the interface that the schema names
     * @param <T> its class
     * @return the object; null if none was sent, it is closed, or it is another library's and not borrowed
     */
    <T extends WaylandProxy> @Nullable T getObject(int index, WaylandInterface<T> type);

    /**
     * Reads an {@code object} that may have any interface.
     *
     * @param index the argument's position
     * @return the object; null if none was sent, it is closed, or it is another library's and not borrowed
     */
    @Nullable
    WaylandProxy getObject(int index);

    /**
     * Reads a {@code new_id}.
     *
     * @param index the argument's position
     * @param type the interface that the schema names
     * @param <T> its class
     * @return the new object, which the listener owns
     */
    <T extends WaylandProxy> T getNewObject(int index, WaylandInterface<T> type);
}
