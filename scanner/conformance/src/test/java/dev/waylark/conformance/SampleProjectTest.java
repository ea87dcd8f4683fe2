package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.PrivateMaven;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Builds a copy of scanner/sample with a Maven of its own, which finds this build's Waylark in its repository. */
class SampleProjectTest {
    private static final Path SAMPLE = Rig.ROOT.resolve("scanner/sample");
    private static final String XML = "src/main/wayland/example-doorbell-v1.xml";
    private static final String VERSION = System.getProperty("waylark.version");
    private static final Map<String, String> MODULES = Map.of(
            "waylark-parent", ".",
            "waylark-scanner", "scanner/library",
            "waylark-maven-plugin", "scanner/maven-plugin",
            "waylark", "src",
            "waylark-protocols-standard", "protocols/standard");

    @AutoClose
    private static final PrivateMaven MAVEN = new PrivateMaven();

    @TempDir
    Path project;

    @BeforeAll
    static void fillRepository() throws IOException {
        for (var module : MODULES.entrySet()) {
            Path from = Rig.ROOT.resolve(module.getValue());
            Path folder = Files.createDirectories(MAVEN.artifacts().resolve(module.getKey() + "/" + VERSION));
            String stem = folder.resolve(module.getKey() + "-" + VERSION).toString();
            Files.copy(from.resolve("pom.xml"), Path.of(stem + ".pom"));
            if (!module.getValue().equals(".")) {
                String[] arguments = {
                    "-c0f", stem + ".jar", "-C", from.resolve("target/classes").toString(), "."
                };
                assertThat(ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, arguments))
                        .isZero();
            }
        }
    }

    @Test
    void buildsAndRunsAndLoadsNoOtherProtocol() throws IOException {
        copySample();
        maven("compile").requireSuccess();

        try (var compositor = ScriptedCompositor.start(project.resolve(XML))) {
            compositor.advertise("example_doorbell_v1");
            compositor.on(
                    "example_doorbell_v1.ring", ring -> ring.target().send("answered", "tune " + ring.getInt("tune")));
            Path loaded = project.resolve("classes.log");
            String modules = project.resolve("target/classes") + ":" + Locations.path(Display.class, XdgToplevel.class);

            Outcome run = ForkedJvm.java("--enable-native-access=dev.waylark", "-Xlog:class+load:file=" + loaded)
                    .arguments("-p", modules, "-m", "com.example.doorbell/com.example.doorbell.Ring")
                    .environment("WAYLAND_DISPLAY", compositor.socket())
                    .run()
                    .requireSuccess();

            assertThat(run.out()).isEqualTo("Answered[reply=tune 1]\n");
            assertThat(run.err()).isEmpty();
            assertThat(Pattern.compile("dev\\.waylark\\.protocol\\.(\\w+)")
                            .matcher(Files.readString(loaded))
                            .results()
                            .map(match -> match.group(1)))
                    .containsOnly("wayland", "xdgshell");
        }
    }

    @Test
    void aMistakeFailsTheBuildWithItsPlace() throws IOException {
        copySample();
        Path xml = project.resolve(XML);
        Files.writeString(xml, Files.readString(xml).replace("\"xdg_toplevel\"", "\"xdg_window\""));

        Outcome build = maven("generate-sources");

        assertThat(build.exitCode()).isEqualTo(1);
        assertThat(build.out())
                .containsPattern("example-doorbell-v1.xml:\\d+:7: interface \"xdg_window\"")
                .doesNotContain("\tat ");
        assertThat(project.resolve("target/generated-sources")).doesNotExist();
    }

    @Test
    void theManualShowsTheSamplesOwnConfiguration() throws IOException {
        String manual = Files.readString(Rig.ROOT.resolve("docs/protocols/your-own-protocols.md"));
        String snippet = manual.split("```xml\n", 2)[1].split("```", 2)[0];

        assertThat(snippet).contains("waylark-maven-plugin", "<version>" + VERSION + "</version>");
        assertThat(SAMPLE.resolve("pom.xml")).content().containsIgnoringWhitespaces(snippet.split("\\s*<!-- ... -->"));
    }

    private Outcome maven(String phase) {
        return MAVEN.in(project, phase).run();
    }

    private void copySample() throws IOException {
        try (Stream<Path> sources = Files.walk(SAMPLE.resolve("src"))) {
            for (Path path :
                    Stream.concat(sources, Stream.of(SAMPLE.resolve("pom.xml"))).toList()) {
                Files.copy(path, project.resolve(SAMPLE.relativize(path)));
            }
        }
    }
}
