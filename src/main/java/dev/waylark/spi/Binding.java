package dev.waylark.spi;

import dev.waylark.WaylandProxy;

/**
 * Joins one protocol interface to its Java class. Bindings hold no state and are called from any thread.
 *
 * @param <T> the generated class
 */
public abstract class Binding<T extends WaylandProxy> {
    /** Creates a binding. */
    protected Binding() {}

    /**
     * Lists the interface's messages in opcode order. The runtime calls this once, when it first needs the interface,
     * so interfaces may refer to each other in cycles.
     *
     * @param schema where to list them
     */
    public abstract void describe(Schema schema);

    /**
     * Creates the Java object for a new protocol object.
     *
     * @param handle the runtime's side of the object
     * @return a new instance that passes {@code handle} to its superclass
     */
    public abstract T create(Handle handle);

    /**
     * Calls the listener's method for one event. An interface without events keeps this default, which does nothing.
     *
     * @param listener what was last passed to {@link Handle#setListener}
     * @param opcode the event's position among those described
     * @param arguments the event's arguments, all to be read before the listener is called
     */
    public void dispatch(Object listener, int opcode, Arguments arguments) {}
}
