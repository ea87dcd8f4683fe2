package dev.waylark;

/**
 * What carries a connection's messages. Protocols, queues, threads and the toolkit work alike on both.
 *
 * <p>A program names one when it {@linkplain Display#connect(Transport) connects}. If it does not,
 * {@code -Dwaylark.transport=direct} or {@code -Dwaylark.transport=libwayland} decides, and the default is libwayland.
 */
public enum Transport {
    /** The system's libwayland-client. OpenGL, Vulkan and other native libraries can share the connection. */
    LIBWAYLAND,

    /**
     * Java on the socket. It is several times faster and needs no libwayland, but has no native objects:
     * {@link Display#address()} and {@link WaylandProxy#address()} throw {@link UnsupportedOperationException}.
     */
    DIRECT
}
