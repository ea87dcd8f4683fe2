package dev.waylark.scanner;

import java.io.Serial;

/**
 * The scanner refused its input or could not write its output. The message has one line for each problem, which starts
 * with {@code file:line:column:} where the problem has a place in a file.
 */
public final class ScanException extends RuntimeException {
    @Serial
    private static final long serialVersionUID = 1;

    /**
     * Creates an exception.
     *
     * @param message the problems, one to a line
     */
    public ScanException(String message) {
        super(message);
    }

    /**
     * Creates an exception with a cause.
     *
     * @param message the problems, one to a line
     * @param cause what failed
     */
    public ScanException(String message, Throwable cause) {
        super(message, cause);
    }
}
