package dev.waylark.benchmarks.duel;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/** A C program in a process of its own, which takes and gives lines. It inherits the calling thread's CPU. */
final class CProgram implements Contestant {
    private final Process process;
    private final PrintStream commands;
    private final BufferedReader answers;

    CProgram(String name, String... arguments) {
        List<String> command = new ArrayList<>(List.of(arguments));
        command.addFirst(NativeParts.path(name));
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT);
            builder.environment().remove("WAYLAND_SOCKET");
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        commands = new PrintStream(process.getOutputStream(), true, UTF_8);
        answers = process.inputReader(UTF_8);
    }

    @Override
    public long batch() {
        return run(1);
    }

    @Override
    public long run(int batches) {
        commands.println(batches);
        return Long.parseLong(readLine());
    }

    String readLine() {
        try {
            String line = answers.readLine();
            if (line == null) {
                throw new IllegalStateException("A C program ended early");
            }
            return line;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        commands.close();
        process.onExit().join();
    }
}
