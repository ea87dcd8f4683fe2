package dev.waylark.spi;

import dev.waylark.Fd;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * A request being built: one {@code put} for each described argument, in order, then one finishing call. The finishing
 * call checks the object, its version and every argument against the {@link Schema}, so generated code checks nothing.
 * A request that the schema marks as a destructor closes its object.
 */
public interface Request {
    /**
     * Adds an {@code int} or {@code uint}.
     *
     * @param value its 32 bits
     * @return this request
     */
    Request putInt(int value);

    /**
     * Adds an {@code int} or {@code uint} that belongs to an enum or bitfield.
     *
     * @param value the value; null is refused
     * @return this request
     */
    Request putEnum(EnumValue value);

    /**
     * Adds a {@code fixed}.
     *
     * @param value rounded to the nearest 1/256
     * @return this request
     */
    Request putFixed(double value);

    /**
     * Adds a {@code string}.
     *
     * @param value the text, or null where the schema allows it
     * @return this request
     */
    Request putString(@Nullable String value);

    /**
     * Adds an {@code array}.
     *
     * @param value its remaining bytes are sent and its position is left alone; null, where allowed, is sent as empty
     * @return this request
     */
    Request putArray(@Nullable ByteBuffer value);

    /**
     * Adds an {@code fd}.
     *
     * @param value the descriptor, which stays the caller's
     * @return this request
     */
    Request putFd(Fd value);

    /**
     * Adds an {@code object}.
     *
     * @param value the object, or null where the schema allows it
     * @return this request
     */
    Request putObject(@Nullable WaylandProxy value);

    /**
     * Marks the place of the {@code new_id}, typed or not.
     *
     * @return this request
     */
    Request putNewId();

    /** Finishes a request that creates nothing. */
    void send();

    /**
     * Finishes a request with a typed {@code new_id}. The new object has its parent's version.
     *
     * @param type the interface that the schema names
     * @param <T> its class
     * @return the new object
     */
    <T extends WaylandProxy> T create(WaylandInterface<T> type);

    /**
     * Finishes a request with an untyped {@code new_id}, such as {@code wl_registry.bind}.
     *
     * @param type the interface that the caller chose
     * @param version the version that the caller chose
     * @param <T> its class
     * @return the new object
     */
    <T extends WaylandProxy> T create(WaylandInterface<T> type, int version);
}
