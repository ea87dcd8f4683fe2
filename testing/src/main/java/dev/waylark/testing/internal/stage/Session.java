package dev.waylark.testing.internal.stage;

import dev.waylark.testing.TestProgram;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.input.KeyboardState;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Log;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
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
                stage, name, () -> programs.stream().map(Launched::state).toList());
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
        return launch(main.getName(), Launched.javaCommand(main, testClass, arguments));
    }

    public TestProgram launch(String name, List<String> command) {
        // The settings of the desktop that runs the tests must not show in a program's windows.
        Command program =
                Command.of(command).environment("XDG_CURRENT_DESKTOP", "").environment(stage.environment());
        var launched = new Launched(name, program.start(), waits);
        programs.add(launched);
        return launched;
    }

    /** Stops everything. It throws if a client broke the protocol, and adds the logs to whichever failure there is. */
    public void end(@Nullable Throwable failure) {
        try (stage) {
            try {
                stage.catchUp();
                waits.throwErrors();
                explain(failure);
            } catch (AssertionError e) {
                explain(failure == null ? e : failure);
                throw e;
            } finally {
                programs.reversed().forEach(program -> program.child.close());
            }
        }
    }

    private void explain(@Nullable Throwable failure) {
        if (failure != null) {
            Stream.concat(programs.stream().map(program -> program.child.toString()), Stream.of(stage.log()))
                    .filter(text -> !text.isEmpty())
                    .forEach(text -> failure.addSuppressed(new Log(text)));
        }
    }
}
