package dev.waylark.server.spi;

import dev.waylark.server.NewResource;
import dev.waylark.server.Resource;
import dev.waylark.server.ServerFd;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The arguments of the request that is being dispatched. They have been checked against its {@link Schema}. */
public interface Arguments {
    /**
     * Reads a signed or unsigned number.
     *
     * @param index the argument's position
     * @return its bits
     */
    int getInt(int index);

    /**
     * Reads a fixed-point number.
     *
     * @param index the argument's position
     * @return its value
     */
    double getFixed(int index);

    /**
     * Reads a string.
     *
     * @param index the argument's position
     * @return the text, in which bytes that are no UTF-8 are replaced
     */
    String getString(int index);

    /**
     * Reads a string that may be absent.
     *
     * @param index the argument's position
     * @return the text, or null
     */
    @Nullable
    String getNullableString(int index);

    /**
     * Reads an object, or a new object of a known interface.
     *
     * @param index the argument's position
     * @return the resource
     */
    Resource getObject(int index);

    /**
     * Reads an object that may be absent.
     *
     * @param index the argument's position
     * @return the resource, or null
     */
    @Nullable
    Resource getNullableObject(int index);

    /**
     * Reads a new object whose interface the client chooses, or is external.
     *
     * @param index the argument's position
     * @return what creates it
     */
    NewResource getNewResource(int index);

    /**
     * Reads an array.
     *
     * @param index the argument's position
     * @return a copy, in native byte order
     */
    ByteBuffer getArray(int index);

    /**
     * Reads a descriptor.
     *
     * @param index the argument's position
     * @return the descriptor, which is closed after the request unless it is taken
     */
    ServerFd getFd(int index);
}
