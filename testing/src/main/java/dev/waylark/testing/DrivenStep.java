package dev.waylark.testing;

/**
 * A step that {@link TestDesktop#drive} keeps running. Close it before its client, if the test goes on afterwards.
 *
 * <p>Only the kit implements this interface, and later versions may add methods to it.
 */
public interface DrivenStep extends AutoCloseable {
    /** Stops running the step. It does nothing if the step has stopped already, or the test has ended. */
    @Override
    void close();
}
