package dev.waylark.toolkit.internal.prompt;

/** Exceptions as the prompt shows them. */
final class Mistakes {
    private Mistakes() {}

    /** jshell prints the stack, and neither ours nor another thread's says anything about the line just typed. */
    static <E extends Throwable> E brief(E thrown) {
        thrown.setStackTrace(new StackTraceElement[0]);
        return thrown;
    }
}
