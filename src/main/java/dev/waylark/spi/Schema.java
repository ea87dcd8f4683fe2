package dev.waylark.spi;

import dev.waylark.WaylandInterface;

/**
 * Collects an interface's messages. {@link #request} and {@link #event} begin a message, and the calls after them
 * describe it. All names are wire names.
 *
 * {@snippet lang=text :
 * schema.errors(Error.class);
 * schema.request("destroy").destructor();
 * schema.request("attach").object("buffer", WlBuffer.INTERFACE).nullable().int32("x").int32("y");
 * schema.event("preferred_buffer_transform").since(6).uint32("transform").as(WlOutput.Transform.class);
 * }
 */
public interface Schema {
    /**
     * Names the enum that holds the interface's error codes.
     *
     * @param type the enum's class
     * @return this schema
     */
    Schema errors(Class<? extends EnumValue> type);

    /**
     * Begins the next request.
     *
     * @param name the request's name
     * @return this schema
     */
    Schema request(String name);

    /**
     * Begins the next event.
     *
     * @param name the event's name
     * @return this schema
     */
    Schema event(String name);

    /**
     * Gives the first version that has the message, if that is not 1.
     *
     * @param version the version
     * @return this schema
     */
    Schema since(int version);

    /**
     * Marks the message as one that ends its object.
     *
     * @return this schema
     */
    Schema destructor();

    /**
     * Adds an {@code int}.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema int32(String name);

    /**
     * Adds a {@code uint}.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema uint32(String name);

    /**
     * Adds a {@code fixed}.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema fixed(String name);

    /**
     * Adds a {@code string}.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema string(String name);

    /**
     * Adds an {@code array}.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema array(String name);

    /**
     * Adds an {@code array} whose elements traces can print.
     *
     * @param name the argument's name
     * @param layout the name of one of {@link ArrayType}'s constants, which spares start-up the loading of that class
     * @return this schema
     */
    Schema array(String name, String layout);

    /**
     * Adds an {@code fd}.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema fd(String name);

    /**
     * Adds an {@code object} of any interface.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema object(String name);

    /**
     * Adds a {@code new_id} whose interface and version the caller chooses. Only requests have these.
     *
     * @param name the argument's name
     * @return this schema
     */
    Schema newId(String name);

    /**
     * Adds an {@code object} of one interface.
     *
     * @param name the argument's name
     * @param type its interface
     * @return this schema
     */
    Schema object(String name, WaylandInterface<?> type);

    /**
     * Adds a {@code new_id} of one interface.
     *
     * @param name the argument's name
     * @param type its interface
     * @return this schema
     */
    Schema newId(String name, WaylandInterface<?> type);

    /**
     * Allows null for the last argument.
     *
     * @return this schema
     */
    Schema nullable();

    /**
     * Names the enum or bitfield of the last argument, or of its elements, for traces.
     *
     * @param type the enum's class
     * @return this schema
     */
    Schema as(Class<? extends EnumValue> type);
}
