package dev.waylark.rigs.wire;

/** What the peer sent breaks the rules of the wire format. */
public final class MalformedMessage extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Creates one that says what was wrong. */
    public MalformedMessage(String message) {
        super(message);
    }
}
