package dev.waylark.server;

/**
 * An object that a request asks for, where the protocol leaves its interface to the client or the scanner did not know
 * it. The listener must {@link #create} it before it returns, or the client is dropped with {@code invalid_object}.
 */
public interface NewResource {
    /** {@return the wire name of the interface that the client asks for} */
    String interfaceName();

    /** {@return the version that the client asks for} */
    int version();

    /**
     * Creates the object. If the client asked for another interface, or a version that the class does not have, it is
     * dropped with {@code invalid_object} and the resource is returned destroyed.
     *
     * @param type the interface
     * @param <T> the interface's class
     * @return the resource
     * @throws IllegalStateException if the object has been created, or the listener has returned
     */
    <T extends Resource> T create(ResourceType<T> type);
}
