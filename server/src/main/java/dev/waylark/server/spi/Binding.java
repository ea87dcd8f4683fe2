package dev.waylark.server.spi;

import dev.waylark.server.Resource;

/**
 * Joins a generated class to the runtime.
 *
 * @param <T> the generated class
 */
public abstract class Binding<T extends Resource> {
    /** Creates a binding. */
    protected Binding() {}

    /**
     * Lists the requests and the events, each in the order of their opcodes. This is called when the first resource is
     * made, so interfaces may refer to each other.
     *
     * @param schema takes the list
     */
    public abstract void describe(Schema schema);

    /**
     * Makes a resource.
     *
     * @param handle the runtime's side of it
     * @return the resource
     */
    public abstract T create(Handle handle);

    /**
     * Calls a listener. An interface without requests need not override this.
     *
     * @param listener what the resource's handle was given
     * @param opcode the request's number
     * @param args its checked arguments, valid during the call
     */
    public void dispatch(Object listener, int opcode, Arguments args) {}
}
