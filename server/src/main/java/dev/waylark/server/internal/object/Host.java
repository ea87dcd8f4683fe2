package dev.waylark.server.internal.object;

/** What a client asks of the loop that serves it. */
public interface Host {
    /** Throws unless the calling thread may use clients and their objects. */
    void checkThread();

    /** Asks for {@link Peer#settle} when the program's code has returned. It is asked once until that has been called. */
    void settleSoon(Peer peer);

    /** Takes what the program's code threw. It does not throw. */
    void report(Throwable failure);

    /**
     * Runs the program's code, which must not keep the runtime from finishing its own work. In other languages than Java
     * it can throw checked exceptions.
     */
    default void guard(Runnable action) {
        try {
            action.run();
        } catch (Throwable e) {
            report(e);
        }
    }
}
