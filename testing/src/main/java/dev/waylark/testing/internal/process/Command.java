package dev.waylark.testing.internal.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A program to run with its output captured. It never inherits the variables that lead to a desktop. */
public final class Command {
    final List<String> arguments;
    final Map<String, String> variables = new HashMap<>();
    Duration timeout = Eventually.PATIENCE.multipliedBy(2);

    @Nullable
    Path directory;

    /** Null keeps standard input open as a pipe. */
    byte @Nullable [] input = new byte[0];

    private Command(List<String> arguments) {
        this.arguments = new ArrayList<>(arguments);
    }

    /** {@return a command with empty standard input} */
    public static Command of(String... arguments) {
        return of(List.of(arguments));
    }

    /** {@return a command with empty standard input} */
    public static Command of(List<String> arguments) {
        return new Command(arguments);
    }

    /** Adds arguments. */
    public Command arguments(String... more) {
        arguments.addAll(List.of(more));
        return this;
    }

    /** Adds environment variables. */
    public Command environment(Map<String, String> more) {
        variables.putAll(more);
        return this;
    }

    /** Adds an environment variable. */
    public Command environment(String name, String value) {
        return environment(Map.of(name, value));
    }

    /** Sets the working directory. */
    public Command directory(Path path) {
        directory = path;
        return this;
    }

    /** Sets standard input. */
    public Command input(byte[] bytes) {
        input = bytes.clone();
        return this;
    }

    /** Sets standard input. */
    public Command input(String text) {
        return input(text.getBytes(UTF_8));
    }

    /** Keeps standard input open for {@link Child#write}. */
    public Command interactive() {
        input = null;
        return this;
    }

    /** Sets how long to wait for the exit; by default twice {@link Eventually#PATIENCE}. */
    public Command timeout(Duration bound) {
        timeout = bound;
        return this;
    }

    /** Starts the program. Closing the result stops it. */
    public Child start() {
        return Child.start(this);
    }

    /** Runs the program to its end. A time-out, or a JVM that crashed, throws an AssertionError. */
    public Outcome run() {
        try (Child child = start()) {
            return child.await();
        }
    }

    @Override
    public String toString() {
        var shown = arguments.stream().map(word -> word.length() > 200 ? word.substring(0, 60) + "..." : word);
        return String.join(" ", shown.toList());
    }
}
