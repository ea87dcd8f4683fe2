package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Sway;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** A user's first program, built and run with nothing but the runtime beside it. */
class FirstProgramTest {
    @RegisterExtension
    static final CompositorExtension<Sway> SWAY =
            CompositorExtension.of(() -> Sway.builder().layout("us").start());

    @TempDir
    Path classes;

    private final String runtime =
            Display.class.getProtectionDomain().getCodeSource().getLocation().getPath();
    private final String sources =
            FirstProgramTest.class.getResource("/first-program").getPath();

    @Test
    void onTheModulePath() {
        compile("-p", runtime, sources + "/module-info.java");
        run("--enable-native-access=dev.waylark", "-p", runtime + ":" + classes, "-m", "app/app.Main");
    }

    @Test
    void onTheClassPath() {
        compile("-cp", runtime);
        run("--enable-native-access=ALL-UNNAMED", "-cp", runtime + ":" + classes, "app.Main");
    }

    private void compile(String... options) {
        var arguments = new ArrayList<>(List.of("-Xlint:all", "-Werror", "-proc:none", "-d", classes.toString()));
        arguments.addAll(List.of(options));
        arguments.add(sources + "/app/Main.java");
        var messages = new ByteArrayOutputStream();
        int status =
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));

        assertThat(messages.toString()).isEmpty();
        assertThat(status).isZero();
    }

    private static void run(String... arguments) {
        try (Child program = ForkedJvm.java(arguments)
                .environment(SWAY.get().environment())
                .interactive()
                .start()) {
            program.awaitOutput("Capabilities[capabilities=POINTER|KEYBOARD]");
            program.write("\n");
            Outcome outcome = program.await().requireSuccess();

            assertThat(outcome.out()).contains("wl_compositor version", "Name[name=seat0]");
            assertThat(outcome.err()).isEmpty();
        }
    }
}
