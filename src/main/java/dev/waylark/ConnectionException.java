package dev.waylark;

/** The connection could not be made, or is lost. Close the display; to go on, connect again. */
public final class ConnectionException extends WaylandException {
    private static final long serialVersionUID = 1L;

    ConnectionException(String message) {
        super(message);
    }
}
