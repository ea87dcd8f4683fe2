package dev.waylark.server.spi;

import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.ServerFd;
import java.nio.ByteBuffer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An event under way. It takes its arguments in the order of its {@link Schema}, and has no effect until it is sent. */
public interface OutgoingEvent {
    /**
     * Adds a signed or unsigned number.
     *
     * @param value its bits
     * @return this
     */
    OutgoingEvent putInt(int value);

    /**
     * Adds an enum or a bitfield.
     *
     * @param value any value, named or not
     * @return this
     */
    OutgoingEvent putEnum(EnumValue value);

    /**
     * Adds a fixed-point number.
     *
     * @param value is rounded to 1/256
     * @return this
     */
    OutgoingEvent putFixed(double value);

    /**
     * Adds a string.
     *
     * @param value text without NUL; null if the schema allows it
     * @return this
     */
    OutgoingEvent putString(@Nullable String value);

    /**
     * Adds an object.
     *
     * @param value one of the same client; null if the schema allows it
     * @return this
     */
    OutgoingEvent putObject(@Nullable Resource value);

    /**
     * Adds an array.
     *
     * @param value its remaining bytes are copied; null if the schema allows it
     * @return this
     */
    OutgoingEvent putArray(@Nullable ByteBuffer value);

    /**
     * Adds a descriptor.
     *
     * @param value is duplicated when the event is sent
     * @return this
     */
    OutgoingEvent putFd(ServerFd value);

    /**
     * Leaves room for the id of a new object.
     *
     * @return this
     */
    OutgoingEvent putNewId();

    /** Sends an event that creates nothing. */
    void send();

    /**
     * Sends an event that creates one object.
     *
     * @param type the object's interface
     * @param <T> its class
     * @return the object
     */
    <T extends Resource> T create(ResourceType<T> type);

    /**
     * Sends an event that creates several objects.
     *
     * @return the objects, in the order of the arguments
     */
    List<Resource> createAll();
}
