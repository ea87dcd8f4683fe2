package dev.waylark.acceptance.jshell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Sway;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** The start-up script in a plain jshell. {@code ReleaseIT} tries it through the launcher, on a terminal. */
class JshellIT {
    private static final int RED = 0xff0000;
    private static final String FILL = "g.setColor(Color.RED); g.fillRect(0, 0, w.width(), w.height());";

    @RegisterExtension
    static final CompositorExtension<Sway> SWAY = CompositorExtension.of(() -> Sway.builder()
            .size(640, 480)
            .config("for_window [shell=\"xdg_shell\"] floating enable")
            .start());

    @TempDir
    static Path folder;

    private static Prompt prompt;

    @BeforeAll
    static void start() {
        String path = Artifact.RUN_TIME.stream()
                .map(each -> each.classes().toString())
                .collect(joining(":"));
        prompt = new Prompt(Command.of(ForkedJvm.tool("jshell"), "--class-path", path)
                .arguments("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Djava.util.prefs.userRoot=" + folder)
                .arguments("-R--enable-native-access=ALL-UNNAMED", Artifact.ROOT + "/scripts/waylark.jsh")
                .environment(SWAY.get().environment())
                .directory(folder));
        prompt.type("");
        assertThat(prompt.process().out()).contains("display ==> Display[open").doesNotContain("Error", "Exception");
    }

    @AfterEach
    void reconnect() {
        assertThat(prompt.type("reconnect()")).contains("display ==> Display[open");
        SWAY.get().awaitPixel(320, 240, Sway.BACKGROUND);
    }

    @AfterAll
    static void exit() {
        try (Prompt last = prompt) {
            last.process().write("/exit\n");
            assertThat(last.process().await().requireSuccess().err()).doesNotContain("WARNING", "Exception");
        }
    }

    @Test
    void theLinesOfTheManualWork() throws IOException {
        Pattern.compile("(?s)```jshell\n(.*?)```")
                .matcher(Folders.read(Artifact.ROOT.resolve("docs/start/jshell.md")))
                .results()
                .forEach(
                        block -> assertThat(prompt.type(block.group(1))).doesNotContain("Error", "Exception", "threw"));

        prompt.process().awaitOutput("Name[name=" + Sway.OUTPUT + "]");
        assertThat(prompt.process().out()).contains("xdg_wm_base", "w ==> Window[");
        for (String file : List.of("hello.png", "drawing.png")) {
            assertThat(Pixels.count(ImageIO.read(folder.resolve(file).toFile()), 0xffc800))
                    .as("the orange oval in " + file)
                    .isBetween(90_000, 95_000);
        }
    }

    @Test
    void aWindowLivesWhileThePromptWaits() {
        Sway sway = SWAY.get();
        prompt.type("var w = window(\"First\", 200, 100); w.draw(g -> {" + FILL + "}); w.setTitle(\"Second\")");
        sway.awaitArea(200, 100, RED);

        sway.msg("[title=Second] resize set 300 200");
        sway.awaitArea(300, 200, RED);
        sway.msg("[title=Second] kill");
        sway.awaitPixel(320, 240, Sway.BACKGROUND);

        assertThat(prompt.type("w.setTitle(\"Third\")")).contains("closed", "Open a new one");
    }

    @Test
    void aMistakeIsOneMessageAndSpoilsNothing() {
        prompt.type("var w = window(\"Kept\", 200, 100); w.draw(g -> {" + FILL + "})");

        assertThat(prompt.type("window(\"Flat\", -1, 0)"))
                .containsOnlyOnce("A width and a height must be")
                .doesNotContain(" at ");
        assertThat(prompt.type("w.draw(g -> List.of().getFirst())")).containsOnlyOnce("NoSuchElementException");
        assertThat(prompt.type("screenshot(\"no/such/folder.png\")")).containsOnlyOnce("NoSuchFileException");
        prompt.type("display.wlDisplay().sync().onEvent(done -> { throw new Error(\"oops\"); })");
        prompt.process().awaitOutput("A handler threw java.lang.Error: oops");

        SWAY.get().msg("[title=Kept] resize set 220 120");
        SWAY.get().awaitArea(220, 120, RED);
    }

    @Test
    void aProtocolErrorIsOneMessage() {
        int start = prompt.process().out().length();
        prompt.type("display.bind(WlCompositor.INTERFACE, 4).createSurface().setBufferScale(-1)");

        Eventually.passes(() -> assertThat(prompt.process().out().substring(start))
                .containsOnlyOnce("Type reconnect()")
                .containsIgnoringCase("invalid_scale")
                .doesNotContain("Exception"));
        assertThat(prompt.type("window(\"Late\", 10, 10)")).contains("There is no connection. Type reconnect()");
    }

    @Test
    void handlersStayOnTheToolkitsThreadWhenThePromptMakesRoundtrips() {
        String typed = """
                var threads = ConcurrentHashMap.<Thread>newKeySet();
                for (int i = 0; i < 200; i++) { \
                display.wlDisplay().sync().onEvent(done -> threads.add(Thread.currentThread())); display.roundtrip(); }
                threads.equals(Collections.singleton(call(toolkit -> Thread.currentThread())))""";

        assertThat(prompt.type(typed)).contains("==> true");
    }

    @Test
    void everyTypeIsImportedAndNoneIsAmbiguous() {
        List<String> types = Artifact.publicTypes()
                .filter(name -> !name.matches("dev\\.waylark\\.(raw|spi)\\..*"))
                .toList();
        String declaration = types.stream()
                .map(name -> "Class<%s> f%d = %s.class;"
                        .formatted(name, types.indexOf(name), name.substring(name.lastIndexOf('.') + 1)))
                .collect(joining("", "class Names {", "}"));

        Folders.write(folder.resolve("names.jsh"), "import java.awt.event.*;\n" + declaration + "\n");

        assertThat(prompt.type("/open names.jsh\nnew Names().f0"))
                .as("scripts/waylark.jsh imports each package, and by name each type that the JDK also has")
                .contains("==> class dev.waylark.")
                .doesNotContain("Error");
    }
}
