package dev.waylark.acceptance.jshell;

import static java.util.stream.Collectors.joining;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Command;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** The two ways to start the prompt, each in a folder that also takes jshell's preferences. */
final class Jshells {
    static final Artifact PLASMA = built("waylark-protocols-plasma", "protocols/plasma");

    private static final Artifact JSHELL = built("waylark-jshell", "jshell");
    private static final Artifact SCANNER = built("waylark-scanner", "scanner/library");

    /** The launcher would build the checkout again, so this calls only its function for the command line. */
    private static final String LAUNCH = """
            stty cols 400 rows 100
            source "$root/scripts/jshell.sh"
            jshell_for "$jar" "$jars" -J-Djava.util.prefs.userRoot=. -J-Djava.io.tmpdir="$temporary"
            exec "${jshell[@]}"
            """;

    private Jshells() {}

    static Command onATerminal(Path folder) throws IOException {
        String jspecify = NullMarked.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .getPath();
        return Command.of("script", "-qefc", LAUNCH, "/dev/null")
                .environment("SHELL", "/bin/bash")
                .environment("TERM", "vt100")
                .environment("JAVA_HOME", System.getProperty("java.home"))
                .environment("root", Artifact.ROOT.toString())
                .environment("jar", JSHELL.classes().toString())
                .environment("jars", classPath(JSHELL, PLASMA, SCANNER) + ":" + jspecify)
                .environment(
                        "temporary",
                        Files.createDirectory(temporaryFiles(folder)).toString())
                .directory(folder);
    }

    /** As the manual has it, with a copy of the script that has nothing beside it. */
    static Command plain(Path folder) {
        Folders.write(folder.resolve("copy.jsh"), Folders.read(Artifact.ROOT.resolve("scripts/waylark.jsh")));
        return Command.of(ForkedJvm.tool("jshell"), "--class-path", classPath())
                .arguments("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Djava.util.prefs.userRoot=plain")
                .arguments("-R--enable-native-access=ALL-UNNAMED", "copy.jsh")
                .directory(folder);
    }

    /** The launcher's engine where it cannot reach jshell's private members, as on a JDK that has renamed them. */
    static Command withoutInternals(Path folder) {
        return Command.of(ForkedJvm.tool("jshell"), "--class-path", classPath(JSHELL, SCANNER))
                .arguments("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Djava.util.prefs.userRoot=plain")
                .arguments("-J--class-path=" + JSHELL.classes(), "--execution", "waylark", "--no-startup")
                .directory(folder);
    }

    static Path temporaryFiles(Path folder) {
        return folder.resolve("temporary");
    }

    private static String classPath(Artifact... more) {
        return Stream.concat(Artifact.RUN_TIME.stream(), Stream.of(more))
                .map(each -> each.classes().toString())
                .collect(joining(":"));
    }

    private static Artifact built(String id, String folder) {
        return new Artifact(id, Artifact.ROOT.resolve(folder));
    }
}
