package dev.waylark.server;

import java.util.List;
import java.util.Optional;

/** One connection to a server. Its credentials are those that the peer had when it connected. */
public interface Client {
    /** {@return the id of the process that connected} It is 0 if that process is outside the server's namespace. */
    int pid();

    /** {@return that process's effective user id} */
    int uid();

    /** {@return that process's effective group id} */
    int gid();

    /**
     * Lists the client's live objects of one interface, such as the outputs that it has bound. This searches all its
     * objects.
     *
     * @param type the interface
     * @param <T> the interface's class
     * @return a copy, in the order of ids
     */
    <T extends Resource> List<T> resources(ResourceType<T> type);

    /** {@return the bytes of events that the socket has not taken yet} A program can hold back events while it grows. */
    int backlog();

    /** {@return whether requests are still read and events still sent} */
    boolean isConnected();

    /** {@return the protocol error that the client was dropped with, as a line for a log} */
    Optional<String> error();

    /**
     * Adds an action for when the client has gone and all its resources are destroyed.
     *
     * @param action runs once, and at once if that has happened already
     */
    void onDisconnect(Runnable action);

    /** Hangs up without an error. The client's resources are destroyed when the current listener or task has returned. */
    void disconnect();
}
