package dev.waylark.acceptance.release;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import dev.waylark.acceptance.jshell.Prompt;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.scanner.cli.Main;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Keys;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a stranger does, from the clone to a jlink image. The steps share one build, so they run in order. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ReleaseIT {
    private static final String MAIN = "com.example.hello.Hello";
    private static final String PATH = "consumer/target/classes:consumer/target/dependency";
    private static final String SOURCE = "consumer/src/main/java/com/example/hello/Hello.java";

    @RegisterExtension
    static final CompositorExtension<Sway> SWAY = CompositorExtension.of(Sway::start);

    @TempDir
    static Path home;

    private static Release release;

    @BeforeAll
    static void cloneTheProject() {
        release = new Release(home);
        release.run("cp", "-r", "clone/acceptance/consumer", ".");
    }

    @AfterAll
    static void forget() {
        release.close();
    }

    @Test
    @Order(1)
    void aFreshCloneRunsTheDemo() throws IOException {
        assertThat(release.run("clone/waylark", "demo", "--frames", "90")).contains("screenshot: ");

        var picture = ImageIO.read(release.clone.resolve("target/demo.png").toFile());
        assertThat(Pixels.count(picture, Sway.BACKGROUND))
                .isLessThan(picture.getWidth() * picture.getHeight() * 9 / 10);
        assertThat(release.maven.artifacts().resolve("waylark")).doesNotExist();
    }

    @Test
    @Order(2)
    void thePrintedPathServesASingleFileAndGeneratedCode() {
        String path = release.run("clone/waylark", "classpath").strip();
        Folders.write(
                home.resolve("Hello.java"), Folders.read(home.resolve(SOURCE)).replaceFirst("package .*", ""));
        showsAWindow(ForkedJvm.java("--enable-native-access=ALL-UNNAMED", "-cp", path, "Hello.java"));

        Path generated = home.resolve("generated");
        String xml = release.clone + "/scanner/sample/src/main/wayland";
        ForkedJvm.of(Main.class)
                .arguments("java", "--out", generated.toString(), "--module", "com.example.doorbell", xml)
                .run()
                .requireSuccess();
        List<String> sources =
                Folders.find(generated, ".java").stream().map(Path::toString).toList();
        javac(sources.stream(), "--module-path", path);
        javac(sources.stream().filter(file -> !file.endsWith("module-info.java")), "--class-path", path);
    }

    @Test
    @Order(3)
    void jshellOnAHeadlessDesktopSurvivesCtrlC() throws IOException {
        String jshell = "stty cols 200 rows 50; exec clone/waylark jshell -J-Djava.util.prefs.userRoot=.";
        try (var prompt = new Prompt(
                release.command("script", "-qefc", jshell, "/dev/null").environment("TERM", "vt100"))) {
            Child terminal = prompt.process();
            terminal.awaitOutput("jshell>");
            terminal.write("half a line");
            terminal.awaitOutput("half a line");
            interrupt(terminal);
            terminal.write("{ System.out.println(6 * 7 + \"nd winter\"); while (true) Thread.sleep(10); }\n");
            terminal.awaitOutput("42nd winter");
            interrupt(terminal);
            prompt.type("window(\"Alive\", 200, 100).draw(g -> g.fillRect(0, 0, 200, 100)); screenshot(\"alive.png\")");
            terminal.write("/exit\n");
            terminal.await().requireSuccess();
        }

        assertThat(Pixels.count(ImageIO.read(home.resolve("alive.png").toFile()), 0xffffff))
                .isGreaterThanOrEqualTo(200 * 100);
    }

    @Test
    @Order(4)
    void onlyThePublishedModulesAreInstalledAndDeployed() {
        String remote =
                "-DaltDeploymentRepository=remote::" + home.resolve("remote").toUri();
        release.maven
                .in(release.clone, "deploy", remote, "-Dmaven.test.skip", "-Dmaven.javadoc.skip")
                .run()
                .requireSuccess();
        release.run("rm", "-rf", "clone", "origin.git");

        List<String> published = Stream.concat(Artifact.ALL.stream().map(Artifact::id), Stream.of("waylark-bom"))
                .map(id -> id + "-" + Artifact.VERSION + ".pom")
                .toList();
        for (Path repository : List.of(release.maven.artifacts(), home.resolve("remote"))) {
            List<Path> poms = Folders.find(repository, ".pom");
            assertThat(poms).map(pom -> pom.getFileName().toString()).hasSameElementsAs(published);
            assertThat(poms)
                    .allSatisfy(pom -> assertThat(pom)
                            .content()
                            .contains(
                                    "<name>Waylark",
                                    "<description>",
                                    "<url>",
                                    "<license>",
                                    "<developer>",
                                    "<connection>")
                            .doesNotContain("<parent>", "waylark-rigs", "<scope>test<"));
            assertThat(poms)
                    .filteredOn(pom -> Folders.read(pom).contains("junit"))
                    .map(pom -> pom.getFileName().toString())
                    .containsExactly("waylark-testing-" + Artifact.VERSION + ".pom");
        }
    }

    @Test
    @Order(5)
    void twoBuildsInDifferentFoldersGiveTheSameBytes() {
        for (Artifact artifact : Artifact.ALL) {
            for (String suffix : List.of(".jar", "-sources.jar")) {
                File here = built(artifact, suffix);
                assertThat(release.installed(artifact, suffix)).hasSameBinaryContentAs(here.toPath());
            }
        }
    }

    @Test
    @Order(6)
    void everyJarHasSourcesAndJavadoc() throws IOException {
        for (Artifact artifact : Artifact.ALL) {
            List<String> sources = entries(built(artifact, ".jar")).stream()
                    .filter(name -> name.matches("dev/[\\w/]+\\.class"))
                    .map(name -> name.replace(".class", ".java"))
                    .toList();
            assertThat(entries(built(artifact, "-sources.jar"))).containsAll(sources);
            List<String> documented = entries(built(artifact, "-javadoc.jar")).stream()
                    .filter(name -> name.endsWith("/package-summary.html"))
                    .map(name -> name.replaceFirst(".*?(dev/.*)/[^/]*", "$1").replace('/', '.'))
                    .toList();
            assertThat(documented).isNotEmpty();
            if (artifact.module().isPresent()) {
                assertThat(documented).hasSameElementsAs(artifact.exports());
            }
        }
    }

    @Test
    @Order(7)
    void aProjectElsewherePassesItsTestsAndOpensAWindowOnEitherPath() {
        assertThat(release.clone).doesNotExist();
        Outcome build = release.maven
                .in(home.resolve("consumer"), "test")
                .environment("XDG_CACHE_HOME", home + "/no-cache")
                .run()
                .requireSuccess();
        assertThat(build.out() + build.err()).doesNotContain("WARNING: A restricted method");
        for (String test : List.of("HelloTest", "DoorbellTest")) {
            assertThat(home.resolve("consumer/target/surefire-reports/com.example.hello." + test + ".txt"))
                    .content()
                    .contains("Tests run: 1, Failures: 0, Errors: 0, Skipped: 0");
        }

        assertThat(home.resolve("consumer/target/dependency").toFile().list()).hasSameSizeAs(Artifact.RUN_TIME);
        showsAWindow(ForkedJvm.java("--enable-native-access=dev.waylark", "-p", PATH)
                .arguments("-m", "com.example.hello/" + MAIN));
        showsAWindow(ForkedJvm.java("--enable-native-access=ALL-UNNAMED", "-cp", PATH + "/*", MAIN));
    }

    @Test
    @Order(8)
    void aJlinkImageNeedsNoDevelopmentPackage() {
        release.command(ForkedJvm.tool("jlink"), "-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-p", PATH)
                .arguments("--add-modules", "com.example.hello", "--output", "image")
                .arguments("--add-options=--enable-native-access=dev.waylark")
                .arguments("--launcher", "hello=com.example.hello/" + MAIN)
                .run()
                .requireSuccess();
        release.run("rm", "-rf", "consumer/target");
        release.run("mkdir", "loader");

        showsAWindow(Command.of(home + "/image/bin/hello")
                .environment("LD_DEBUG", "files")
                .environment("LD_DEBUG_OUTPUT", home + "/loader/log"));

        List<String> opened = Folders.find(home.resolve("loader"), "").stream()
                .flatMap(log -> Pattern.compile("file=(\\S+) .*dynamically loaded by")
                        .matcher(Folders.read(log))
                        .results())
                .map(match -> match.group(1))
                .filter(name -> !name.startsWith(home.toString()))
                .toList();
        assertThat(opened)
                .contains("libwayland-client.so.0", "libxkbcommon.so.0")
                .allMatch(name -> name.matches("lib[\\w-]+\\.so\\.\\d+"), "a versioned soname");
    }

    @Test
    @Order(20)
    void theInstalledServerIsAModuleThatNeedsNoOther() {
        Folders.write(home.resolve("Serve.java"), """
                import dev.waylark.server.*;

                public class Serve {
                    public static void main(String[] args) {
                        var server = WaylandServer.listen("served");
                        ServerShm.offer(server);
                        System.out.println("listening");
                        server.run();
                    }
                }""");
        Path jar = release.installed(new Artifact("waylark-server", Artifact.ROOT.resolve("server")), ".jar");
        try (Child server = ForkedJvm.java("--enable-native-access=dev.waylark.server", "-p", jar.toString())
                .arguments("--add-modules", "dev.waylark.server", "Serve.java")
                .environment("XDG_RUNTIME_DIR", home.toString())
                .directory(home)
                .start()) {
            server.awaitOutput("listening");
            Outcome info = Command.of("wayland-info")
                    .environment("WAYLAND_DISPLAY", home + "/served")
                    .run();
            assertThat(info.requireSuccess().out()).contains("'wl_shm'", "'XR24'");
            assertThat(server.err()).isEmpty();
        }
    }

    /** The program must fill its window, end when that is closed, and print no warning. */
    private static void showsAWindow(Command program) {
        Sway sway = SWAY.get();
        Input keyboard = sway.input();
        try (Child child =
                program.environment(sway.environment()).directory(home).start()) {
            child.awaitOutput("xdg_wm_base");
            sway.awaitPixel(20, 20, 0x336699);
            // A key makes the toolkit load xkbcommon too.
            keyboard.tap(Keys.A);
            child.awaitOutput("pressed A");
            sway.msg("[title=Hello] kill");
            Outcome outcome = child.await().requireSuccess();
            assertThat(outcome.err()).isEmpty();
        }
        sway.awaitPixel(20, 20, Sway.BACKGROUND);
    }

    private static void interrupt(Child terminal) {
        int start = terminal.out().length();
        terminal.write("\003");
        Eventually.passes(() -> assertThat(terminal.out().substring(start)).contains("jshell>"));
    }

    private static void javac(Stream<String> sources, String option, String path) {
        Stream<String> options =
                Stream.of("-d", home.resolve("classes" + option).toString(), option, path);
        String[] arguments = Stream.concat(options, sources).toArray(String[]::new);
        assertThat(ToolProvider.findFirst("javac").orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    private static File built(Artifact artifact, String suffix) {
        return artifact.folder()
                .resolve("target")
                .resolve(artifact.fileName(suffix))
                .toFile();
    }

    private static List<String> entries(File jar) throws IOException {
        try (var zip = new ZipFile(jar)) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }
}
