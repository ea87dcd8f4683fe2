package dev.waylark.testing.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

/** How a process ended, and what it wrote. */
public final class Outcome {
    private final String command;
    private final int exitCode;
    private final byte[] out;
    private final String err;

    Outcome(String command, int exitCode, byte[] out, String err) {
        this.command = command;
        this.exitCode = exitCode;
        this.out = out;
        this.err = err;
    }

    /** {@return the exit status; 128 plus the number for a signal} */
    public int exitCode() {
        return exitCode;
    }

    /** {@return standard output} */
    public String out() {
        return new String(out, UTF_8);
    }

    /** {@return standard output, undecoded} */
    public byte[] outBytes() {
        return out.clone();
    }

    /** {@return standard error} */
    public String err() {
        return err;
    }

    /** {@return this outcome if the status is 0} Otherwise it throws an AssertionError with all the output. */
    public Outcome requireSuccess() {
        if (exitCode != 0) {
            throw new AssertionError(toString());
        }
        return this;
    }

    @Override
    public String toString() {
        return command + " exited with " + exitCode + "\n" + out() + err;
    }
}
