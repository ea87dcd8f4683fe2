package dev.waylark.server.spi;

import dev.waylark.server.ResourceType;

/** Takes the description of an interface. Each call but {@link #request} and {@link #event} adds to the last message. */
public interface Schema {
    /**
     * Starts the next request.
     *
     * @param name its wire name
     * @return this
     */
    Schema request(String name);

    /**
     * Starts the next event.
     *
     * @param name its wire name
     * @return this
     */
    Schema event(String name);

    /**
     * Says that the message came with a later version.
     *
     * @param version the first that has it
     * @return this
     */
    Schema since(int version);

    /**
     * Says that the message destroys its object.
     *
     * @return this
     */
    Schema destructor();

    /**
     * Adds a signed number.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema int32(String name);

    /**
     * Adds an unsigned number.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema uint32(String name);

    /**
     * Adds a fixed-point number.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema fixed(String name);

    /**
     * Adds a string.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema string(String name);

    /**
     * Adds an array.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema array(String name);

    /**
     * Adds a descriptor.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema fd(String name);

    /**
     * Adds an object of any interface.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema object(String name);

    /**
     * Adds an object of one interface.
     *
     * @param name the argument's wire name
     * @param type the object's interface
     * @return this
     */
    Schema object(String name, ResourceType<?> type);

    /**
     * Adds a new object whose interface and version the client chooses.
     *
     * @param name the argument's wire name
     * @return this
     */
    Schema newId(String name);

    /**
     * Adds a new object of one interface.
     *
     * @param name the argument's wire name
     * @param type the object's interface
     * @return this
     */
    Schema newId(String name, ResourceType<?> type);

    /**
     * Says that the last argument may be null.
     *
     * @return this
     */
    Schema nullable();
}
