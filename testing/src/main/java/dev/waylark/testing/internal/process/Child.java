package dev.waylark.testing.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A running {@link Command}. Closing it, or the end of this JVM, stops it and its descendants by process id. */
public final class Child implements AutoCloseable {
    private static final List<String> DESKTOP = List.of(
            "WAYLAND_DISPLAY",
            "WAYLAND_SOCKET",
            "XDG_RUNTIME_DIR",
            "DISPLAY",
            "SWAYSOCK",
            "I3SOCK",
            "PIPEWIRE_REMOTE",
            "PIPEWIRE_RUNTIME_DIR",
            "SESSION_MANAGER",
            "DBUS_SESSION_BUS_ADDRESS");
    private static final String JVM_CRASH = "# A fatal error has been detected by the Java Runtime Environment";

    private final String name;
    private final Duration timeout;
    private final PrivateFolder folder;
    private final Process process;
    private final ExitHook hook;

    private Child(Command command, PrivateFolder folder, Process process) {
        this.name = command.toString();
        this.timeout = command.timeout;
        this.folder = folder;
        this.process = process;
        this.hook = new ExitHook(this::stop);
    }

    static Child start(Command command) {
        // Files rather than pipes: they never fill, and a daemon that inherits them holds nothing up.
        var folder = new PrivateFolder();
        var builder = new ProcessBuilder(command.arguments)
                .redirectOutput(folder.resolve("out").toFile())
                .redirectError(folder.resolve("err").toFile());
        if (command.input != null) {
            builder.redirectInput(folder.write("in", command.input).toFile());
        }
        if (command.directory != null) {
            builder.directory(command.directory.toFile());
        }
        builder.environment().keySet().removeAll(DESKTOP);
        builder.environment().putAll(command.variables);
        try {
            return new Child(command, folder, builder.start());
        } catch (IOException e) {
            folder.close();
            throw new UncheckedIOException(
                    "cannot start " + command.arguments.getFirst() + "; is it installed, and on PATH?", e);
        }
    }

    /** {@return the process id} */
    public long pid() {
        return process.pid();
    }

    /** {@return whether the process still runs} */
    public boolean isAlive() {
        return process.isAlive();
    }

    /** {@return standard output so far} */
    public String out() {
        return new String(folder.read("out"), UTF_8);
    }

    /** {@return standard error so far} */
    public String err() {
        return new String(folder.read("err"), UTF_8);
    }

    /** {@return standard error from a byte's position on} */
    public byte[] errFrom(long position) {
        try (InputStream err = Files.newInputStream(folder.resolve("err"))) {
            err.skipNBytes(position);
            return err.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes to the standard input of an {@linkplain Command#interactive interactive} command. */
    public void write(String text) {
        try {
            process.getOutputStream().write(text.getBytes(UTF_8));
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write to " + this, e);
        }
    }

    /** Waits until standard output contains the text, and fails at once if the process ends without. */
    public void awaitOutput(String text) {
        Eventually.poll(timeout, () -> !isAlive() || out().contains(text) ? text : null);
        if (!out().contains(text)) {
            throw new AssertionError("no \"" + text + "\" from " + this);
        }
    }

    /** Waits for the exit. A time-out, or a JVM that crashed, throws an AssertionError. */
    public Outcome await() {
        try {
            if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new AssertionError("still running after " + timeout.toMillis() + " ms: " + this);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("interrupted while waiting for " + this, e);
        }
        byte[] out = folder.read("out");
        var outcome = new Outcome(name, process.exitValue(), out, err());
        if (outcome.exitCode() != 0 && outcome.out().contains(JVM_CRASH)) {
            throw new AssertionError("the JVM crashed: " + outcome);
        }
        return outcome;
    }

    /** Ends the process and its descendants with SIGKILL. Its output stays readable. */
    public void kill() {
        end(Duration.ZERO);
    }

    /** Sends SIGTERM to the process and its descendants, and SIGKILL to what is left after a while. */
    @Override
    public void close() {
        hook.close();
    }

    private void stop() {
        end(Duration.ofSeconds(5));
        folder.close();
    }

    private void end(Duration grace) {
        if (!process.isAlive()) {
            return;
        }
        List<ProcessHandle> family = new ArrayList<>(process.descendants().toList());
        family.addFirst(process.toHandle());
        Eventually.uninterrupted(() -> {
            if (grace.isPositive()) {
                family.forEach(ProcessHandle::destroy);
                process.waitFor(grace.toMillis(), TimeUnit.MILLISECONDS);
            }
        });
        family.forEach(ProcessHandle::destroyForcibly);
        Eventually.uninterrupted(process::waitFor);
    }

    @Override
    public String toString() {
        return name + "\n" + out() + err();
    }
}
