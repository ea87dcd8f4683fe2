package dev.waylark.server;

/** A global that a server {@linkplain WaylandServer#addGlobal offers}. */
public interface ServerGlobal {
    /** {@return the number by which registries know the global} No later global gets the same. */
    int name();

    /**
     * Withdraws the global. Resources that are bound already stay. A client that binds it before the news arrives gets
     * an object whose requests are ignored. Removing twice is harmless.
     */
    void remove();
}
