package dev.waylark.testing;

/**
 * A program that {@link TestDesktop#launch(Class, String...)} started. It and its children are stopped when the test
 * ends, and its output goes with the report of a test that fails. Its waits are {@linkplain TestDesktop#await those of
 * the desktop}.
 *
 * <p>A program that has ended by then with a status other than 0 fails the test, unless {@link #awaitExit} has returned
 * that status.
 *
 * <p>Only the kit implements this interface, and later versions may add methods to it.
 */
public interface TestProgram {
    /** {@return the program's standard output so far} */
    String output();

    /** {@return the program's standard error so far} */
    String errorOutput();

    /**
     * Waits until the standard output contains a text.
     *
     * @param text what to look for, anywhere in the output so far
     * @throws AssertionError if the program ends without printing it, or the wait gives up
     */
    void awaitOutput(String text);

    /**
     * Waits until the program has ended.
     *
     * @return its exit status
     * @throws AssertionError if the wait gives up, or the program is a JVM that crashed
     */
    int awaitExit();
}
