package dev.waylark.server.spi;

import dev.waylark.server.Resource;

/** The runtime's side of one {@link Resource}. */
public interface Handle {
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

    /**
     * Does {@link Resource#postError}.
     *
     * @param code the error's number
     * @param message its text
     */
    void postError(int code, String message);
}
