package dev.waylark.server.internal.wire;

/** A reason to drop a client, with the error of {@code wl_display} that libwayland gives for it. */
public final class Violation extends RuntimeException {
    public static final int INVALID_OBJECT = 0;
    public static final int INVALID_METHOD = 1;
    public static final int NO_MEMORY = 2;
    public static final int IMPLEMENTATION = 3;

    private static final long serialVersionUID = 1;

    private final int code;

    public Violation(int code, String message) {
        super(message, null, false, false);
        this.code = code;
    }

    public int code() {
        return code;
    }
}
