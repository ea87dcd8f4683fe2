package dev.waylark.server.spi;

import dev.waylark.server.Client;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import org.jspecify.annotations.Nullable;

/** The runtime's side of one {@link Resource}. */
public interface Handle {
    /** {@return the id on the wire} */
    int id();

    /** {@return the object's version} */
    int version();

    /** {@return the object's interface} */
    ResourceType<?> type();

    /** {@return the object's owner} */
    Client client();

    /** {@return what {@link Binding#dispatch} is given, if anything} */
    @Nullable
    Object listener();

    /**
     * Replaces the listener. A destroyed object keeps none.
     *
     * @param listener what {@link Binding#dispatch} is to be given
     */
    void setListener(Object listener);

    /**
     * Starts an event.
     *
     * @param opcode its number in the interface
     * @return what takes its arguments, valid until the next event of this client starts
     */
    OutgoingEvent event(int opcode);

    /** {@return whether the object is destroyed} */
    boolean isDestroyed();

    /**
     * Does {@link Resource#onDestroy}.
     *
     * @param action what to run
     */
    void onDestroy(Runnable action);

    /** Does {@link Resource#destroy}. */
    void destroy();

    /**
     * Does {@link Resource#postError}.
     *
     * @param code the error's number
     * @param message its text
     */
    void postError(int code, String message);
}
