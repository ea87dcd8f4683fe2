package dev.waylark.testing.internal.stage;

import static java.util.Objects.requireNonNull;

import dev.waylark.testing.TestProgram;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.input.KeyboardState;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** All that belongs to one test: its desktop, its waits and its programs. */
public final class Session {
    private final Stage stage;
    private final Class<?> testClass;
    private final String layout;
    private final Waits waits;
    private final List<Launched> programs = new CopyOnWriteArrayList<>();

    /** Takes over the stage. The name is that of the screenshot which a failed wait saves. */
    public Session(Stage stage, String layout, Class<?> testClass, String name) {
        this.stage = stage;
        this.layout = layout;
        this.testClass = testClass;
        this.waits = new Waits(
                stage, name, () -> programs.stream().map(Launched::toString).toList());
    }

    public Stage stage() {
        return stage;
    }

    public Waits waits() {
        return waits;
    }

    /** Sends input, and lets clients answer it before the next: a press on a title bar must become a move. */
    public void input(Consumer<Input> action) {
        action.accept(stage.input());
        waits.step();
    }

    /** No key is pressed unless every character has one. */
    public void type(String text) {
        List<int[]> chords;
        try (var keyboard = new KeyboardState(layout)) {
            chords = text.codePoints().mapToObj(keyboard::keysFor).toList();
        }
        chords.forEach(keys -> input(devices -> devices.tap(keys)));
    }

    public TestProgram launch(Class<?> main, List<String> arguments) {
        String home = requireNonNull(stage.environment().get("HOME"));
        return launch(main.getName(), Launched.javaCommand(main, testClass, home, arguments));
    }

    public TestProgram launch(String name, List<String> command) {
        // The settings of the desktop that runs the tests must not show in a program's windows.
        Command program =
                Command.of(command).environment("XDG_CURRENT_DESKTOP", "").environment(stage.environment());
        var launched = new Launched(name, program.start(), waits);
        programs.add(launched);
        return launched;
    }

    /** Stops everything, and throws what went wrong unseen. The logs go with whichever failure there is. */
    public void end(@Nullable Throwable failure) {
        List<String> logs = new ArrayList<>();
        try (stage) {
            try {
                stage.catchUp();
                waits.throwErrors();
                throwFailedPrograms();
            } finally {
                // Stopping a process removes its output.
                programs.forEach(program -> logs.add(program.child.toString()));
                logs.add(stage.log());
                programs.reversed().forEach(program -> program.child.close());
            }
        } catch (AssertionError e) {
            explain(failure == null ? e : failure, logs);
            throw e;
        }
        if (failure != null) {
            explain(failure, logs);
        }
    }

    /** A program dies of an expected protocol error a little later, so the verdict must not depend on whether it has. */
    private void throwFailedPrograms() {
        List<String> failed = programs.stream()
                .filter(Launched::hasFailedUnseen)
                .map(Launched::toString)
                .toList();
        if (failed.size() > waits.unmetErrors()) {
            throw new AssertionError(String.join(" ", failed) + " If the test expects that, call awaitExit.");
        }
    }

    private static void explain(Throwable failure, List<String> logs) {
        logs.stream().filter(text -> !text.isEmpty()).forEach(text -> failure.addSuppressed(new Log(text)));
    }
}
