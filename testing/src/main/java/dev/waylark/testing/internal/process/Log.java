package dev.waylark.testing.internal.process;

/** What a process wrote, to go with a failed test as a suppressed exception. */
public final class Log extends Exception {
    private static final long serialVersionUID = 1L;

    public Log(String text) {
        super(text, null, false, false);
    }
}
