package dev.waylark.spi;

/** The runtime's side of one protocol object. Safe from any thread. */
public interface Handle {
    /**
     * Begins a request. Nothing is locked or sent until it is finished, so an abandoned request is harmless.
     *
     * @param opcode the request's position among those described
     * @return a builder that the calling thread fills and finishes before it begins another
     */
    Request request(int opcode);

    /**
     * Replaces the object's listener.
     *
     * @param listener what {@link Binding#dispatch} will be given
     * @throws IllegalStateException if the object is closed, or its events belong to someone else
     */
    void setListener(Object listener);
}
