package dev.waylark.acceptance.jshell;

import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import java.time.Duration;

/** A running jshell, to type lines at. */
public final class Prompt implements AutoCloseable {
    private final Child child;
    private int lines;

    public Prompt(Command jshell) {
        child = jshell.interactive().timeout(Duration.ofMinutes(2)).start();
    }

    /** Types a line, and gives all that was printed until it was done. */
    public String type(String line) {
        int start = child.out().length();
        lines++;
        // The complaint about an unknown command marks the end. A snippet would first have to be compiled.
        child.write(line + "\n/done" + lines + ".\n");
        child.awaitOutput("command: /done" + lines + ".");
        return child.out().substring(start);
    }

    public Child process() {
        return child;
    }

    @Override
    public void close() {
        child.close();
    }
}
