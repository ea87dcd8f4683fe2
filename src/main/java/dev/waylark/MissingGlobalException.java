package dev.waylark;

/** The compositor does not offer an interface, or not in the version needed. The connection stays usable. */
public final class MissingGlobalException extends WaylandException {
    private static final long serialVersionUID = 1L;

    /** The interface's wire name. */
    private final String interfaceName;

    /**
     * Creates an exception.
     *
     * @param interfaceName the wire name of the interface that is missing
     * @param message what needed it, and what to do
     */
    public MissingGlobalException(String interfaceName, String message) {
        super(message);
        this.interfaceName = interfaceName;
    }

    /** {@return the wire name of the interface that is missing} */
    public String interfaceName() {
        return interfaceName;
    }
}
