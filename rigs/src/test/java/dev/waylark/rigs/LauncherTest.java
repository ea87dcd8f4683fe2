package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher in a toy checkout, where Maven, java, apt and sudo only say how they were called. */
class LauncherTest {
    private static final String CHECKOUT = "a checkout/";
    private static final String EXAMPLES = CHECKOUT + "examples/src/main/java/dev/waylark/examples/";

    @TempDir
    Path home;

    @BeforeEach
    void makeCheckout() throws IOException {
        home = home.toRealPath();
        Path root = Path.of(System.getProperty("waylark.root"));
        Path checkout = Files.createDirectories(home.resolve(CHECKOUT));
        Command.of("cp", "-r", root + "/waylark", root + "/scripts", checkout.toString())
                .run()
                .requireSuccess();
        Files.createSymbolicLink(home.resolve("link"), checkout.resolve("waylark"));
        for (String module : List.of("src", "toolkit", "rigs", "examples", "scanner/cli")) {
            write(CHECKOUT + module + "/pom.xml", "");
        }
        write(EXAMPLES + "Java2dExample.java", "");
        write(EXAMPLES + "BareWindowExample.java", "");
        write(CHECKOUT + "scripts/packages.txt", "toy-tool toy-tool example:java2d\ntoy-shell sh run\n");
        write("jdk/release", "JAVA_VERSION=\"22.0.1\"");
        script("jdk/bin/javac", "");
        script("jdk/bin/java", "echo \"$PWD: $*\"");
        script("bin/apt-get", "echo \"apt-get $*\"");
        script("bin/sudo", "exit 1");
        script("bin/id", "echo 0");
        script("bin/mvn", """
                echo "mvn $*"
                while [ "$1" != -pl ]; do shift; done
                for module in $(echo "$2" | tr , ' '); do
                  mkdir -p "$module/target"
                  touch "$module/target/waylark-1.0.jar" "$module/target/waylark-1.0-sources.jar"
                  touch "$module/target/launcher.classpath"
                done""");
    }

    private Path write(String name, String content) throws IOException {
        Files.createDirectories(home.resolve(name).getParent());
        return Files.writeString(home.resolve(name), content);
    }

    private void script(String name, String body) throws IOException {
        Files.setPosixFilePermissions(write(name, "#!/bin/sh\n" + body), PosixFilePermissions.fromString("rwx------"));
    }

    private Command waylark(String... arguments) {
        return Command.of(home + "/link")
                .arguments(arguments)
                .directory(home)
                .environment("JAVA_HOME", home + "/jdk")
                .environment("PATH", home + "/bin:" + System.getenv("PATH"));
    }

    @Test
    void buildsOnlyWhenAnInputChangesAndKeepsStandardOutputClean() throws IOException {
        Path source = write(CHECKOUT + "src/main/java/A.java", "");
        Outcome first = waylark("classpath").run().requireSuccess();
        String jar = home + "/" + CHECKOUT + "%s/target/waylark-1.0.jar";
        assertThat(first.out()).isEqualTo(jar.formatted("toolkit") + "\n");
        assertThat(first.err()).contains("-pl toolkit -am").doesNotContain("install");

        write(CHECKOUT + "src/test/java/ATest.java", "");
        write(CHECKOUT + "demo.png", "");
        assertThat(waylark("classpath").run().err()).isEmpty();
        Files.delete(source);
        assertThat(waylark("classpath").run().err()).contains("mvn");
        Files.delete(Path.of(jar.formatted("toolkit")));
        assertThat(waylark("classpath").run().err()).contains("-pl toolkit -am");
    }

    @Test
    void aFailedBuildRunsNothing() throws IOException {
        script("bin/mvn", "exit 1");
        Outcome outcome = waylark("scan").run();
        assertThat(outcome.exitCode()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
    }

    @Test
    void findsExamplesByNameAndStaysInTheCallersFolder() {
        assertThat(waylark("example", "bare-window", "--frames", "3").run().out())
                .startsWith(home + ": ")
                .endsWith("dev.waylark.examples.BareWindowExample --frames 3\n");

        Outcome unknown = waylark("example", "nope").run();
        assertThat(unknown.exitCode()).isEqualTo(2);
        assertThat(unknown.err()).contains("'nope'", "  bare-window\n  java2d\n");
    }

    @Test
    void installsWhatTheCommandLacksOrSaysHow() throws IOException {
        assertThat(waylark("info").run().requireSuccess().err()).doesNotContain("apt-get");
        assertThat(waylark("example", "java2d").run().err()).containsPattern("apt-get .*install .* toy-tool\n");

        script("bin/id", "echo 1000");
        Outcome refused = waylark("example", "java2d").run();
        assertThat(refused.exitCode()).isEqualTo(1);
        assertThat(refused.err()).endsWith("sudo apt-get install --no-install-recommends toy-tool\n");
    }

    @Test
    void desktopsRefusesWhatItDoesNotKnowBeforeItInstallsAnything() {
        for (String arguments : List.of("stable", "--on gnome", "--on", "--tests")) {
            Outcome refused =
                    waylark("desktops").arguments(arguments.split(" ")).run();
            assertThat(refused.exitCode()).isEqualTo(2);
            assertThat(refused.err()).contains("usage:").doesNotContain("apt-get");
        }
    }

    @Test
    void theDemoGoesHeadlessOnlyWithoutADesktop() throws IOException {
        assertThat(waylark("demo", "--screenshot=x.png", "--frames", "7").run().out())
                .contains("HeadlessDemo x.png 7 ");
        String socket = home + "/no-socket";
        assertThat(waylark("demo", "--frames", "7")
                        .environment("WAYLAND_DISPLAY", socket)
                        .run()
                        .out())
                .doesNotContain("Headless")
                .endsWith("examples.Demo --frames 7\n");

        script("bin/grim", "exit 1");
        assertThat(waylark("demo", "--screenshot", "x.png")
                        .environment("WAYLAND_DISPLAY", socket)
                        .run()
                        .err())
                .contains("needs wlr-screencopy");
        assertThat(waylark("demo", "--frames", "0").run().exitCode()).isEqualTo(2);
    }
}
