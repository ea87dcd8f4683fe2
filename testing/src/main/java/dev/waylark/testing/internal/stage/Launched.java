package dev.waylark.testing.internal.stage;

import dev.waylark.testing.TestProgram;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Outcome;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A program that a test has launched. */
final class Launched implements TestProgram {
    final Child child;

    private final String name;
    private final Waits waits;
    private volatile boolean collected;

    Launched(String name, Child child, Waits waits) {
        this.name = name;
        this.child = child;
        this.waits = waits;
    }

    /**
     * The class and module paths of this JVM become the class path of the other. A JVM takes its home from the user
     * database and not from HOME, and prints ASCII where no locale is set.
     */
    static List<String> javaCommand(Class<?> main, Class<?> test, String home, List<String> arguments) {
        Stream<String> paths =
                Stream.of("jdk.module.path", "java.class.path").map(name -> System.getProperty(name, ""));
        String classPath = Stream.concat(Stream.of(test, main).flatMap(Launched::origin), paths)
                .filter(path -> !path.isEmpty())
                .collect(Collectors.joining(":"));
        var command = new ArrayList<>(List.of(
                System.getProperty("java.home") + "/bin/java", "--enable-native-access=ALL-UNNAMED", "-cp", classPath));
        command.addAll(List.of("-Duser.home=" + home, "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8"));
        System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("waylark."))
                .forEach(name -> command.add("-D" + name + "=" + System.getProperty(name)));
        command.add(main.getName());
        command.addAll(arguments);
        return command;
    }

    /** Build tools patch a module's tests into it, so their folder is on neither path. */
    private static Stream<String> origin(Class<?> type) {
        return Stream.ofNullable(type.getProtectionDomain().getCodeSource())
                .flatMap(source -> Stream.ofNullable(source.getLocation()))
                .filter(url -> url.getProtocol().equals("file"))
                .map(url -> Path.of(URI.create(url.toString())).toString());
    }

    /** Returns a sentence for the message of a failure. */
    @Override
    public String toString() {
        return name
                + (child.isAlive()
                        ? " is still running."
                        : " has ended with status " + child.await().exitCode() + ".");
    }

    /** Tells whether the program has ended badly, and the test has not been told. */
    boolean hasFailedUnseen() {
        return !collected && !child.isAlive() && child.await().exitCode() != 0;
    }

    private Outcome collect() {
        collected = true;
        return child.await();
    }

    @Override
    public String output() {
        return child.out();
    }

    @Override
    public String errorOutput() {
        return child.err();
    }

    @Override
    public void awaitOutput(String text) {
        var _ = waits.value(
                "\"" + text + "\" from the program", () -> !child.isAlive() || output().contains(text) ? text : null);
        if (!output().contains(text)) {
            throw new AssertionError("The program ended without printing \"" + text + "\": " + collect());
        }
    }

    @Override
    public int awaitExit() {
        return waits.value("the program to exit", () -> child.isAlive() ? null : collect())
                .exitCode();
    }
}
