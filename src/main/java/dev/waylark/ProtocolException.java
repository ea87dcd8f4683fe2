package dev.waylark;

/**
 * The compositor ended the connection because a request broke the protocol. Requests are asynchronous, so this comes
 * out of a later call than the one at fault; a {@linkplain Display#setTrace trace} shows which that was.
 */
public final class ProtocolException extends WaylandException {
    private static final long serialVersionUID = 1L;

    /** The wire name of the object's interface. */
    private final String interfaceName;
    /** The object's id. */
    private final int objectId;
    /** The error's number. */
    private final int errorCode;
    /** The error's wire name. */
    private final String errorName;
    /** The compositor's text. */
    private final String description;

    ProtocolException(
            String interfaceName, int objectId, int errorCode, String errorName, String description, String advice) {
        super("The compositor ended the connection with error " + errorName + " on "
                + (interfaceName.isEmpty()
                        ? "an object already destroyed"
                        : interfaceName + "#" + Integer.toUnsignedString(objectId))
                + ": " + description + "." + advice);
        this.interfaceName = interfaceName;
        this.objectId = objectId;
        this.errorCode = errorCode;
        this.errorName = errorName;
        this.description = description;
    }

    /** {@return the wire name of the object's interface, or an empty string if the object was already destroyed} */
    public String interfaceName() {
        return interfaceName;
    }

    /** {@return the object's id, or 0 if it was already destroyed} */
    public int objectId() {
        return objectId;
    }

    /** {@return the error's number, which the interface's {@code Error.of} turns into a constant} */
    public int errorCode() {
        return errorCode;
    }

    /** {@return the error's wire name, such as {@code invalid_scale}, or its number if the protocol names none} */
    public String errorName() {
        return errorName;
    }

    /** {@return the compositor's own text} */
    public String description() {
        return description;
    }
}
