package dev.waylark.rigs;

import dev.waylark.testing.internal.process.Command;
import java.nio.file.Path;
import java.util.List;

/**
 * Commands for a second JVM of the same JDK, tuned to start quickly. If one crashes, waiting for it throws an
 * AssertionError with the hs_err report, and no file is left behind.
 */
public final class ForkedJvm {
    private ForkedJvm() {}

    /** {@return a command that runs a main class on this JVM's class path} Options given here override the defaults. */
    public static Command of(Class<?> mainClass, String... jvmOptions) {
        return java("--enable-native-access=ALL-UNNAMED", "-Djava.awt.headless=true")
                .arguments("-cp", System.getProperty("java.class.path"))
                .arguments(jvmOptions)
                .arguments(mainClass.getName());
    }

    /** {@return a {@code java} command with no class path and no native access} */
    public static Command java(String... arguments) {
        return Command.of(List.of(
                        tool("java"),
                        "-XX:+UseSerialGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:-UsePerfData",
                        "-Dwaylark.transport=" + System.getProperty("waylark.transport", "libwayland"),
                        "-XX:+ErrorFileToStdout",
                        "-XX:-CreateCoredumpOnCrash"))
                .arguments(arguments);
    }

    /** {@return the path of one of this JDK's programs, such as {@code jshell}} */
    public static String tool(String name) {
        return Path.of(System.getProperty("java.home"), "bin", name).toString();
    }
}
