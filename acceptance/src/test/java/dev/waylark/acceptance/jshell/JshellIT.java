package dev.waylark.acceptance.jshell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.internal.prompt.Commands;
import dev.waylark.toolkit.internal.prompt.LiveWindow;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/**
 * One prompt for all tests, on a terminal, with the launcher's own flags; and the script once in a plain jshell. {@code
 * ReleaseIT} starts the prompt through the launcher itself.
 */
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
    static void start() throws IOException {
        prompt = new Prompt(Jshells.onATerminal(folder).environment(SWAY.get().environment()));
        prompt.process().awaitOutput("jshell>");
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
            assertThat(last.process().await().requireSuccess().out()).doesNotContain("WARNING");
        }
        assertThat(Jshells.temporaryFiles(folder)).isEmptyDirectory();
    }

    @Test
    void theLinesOfTheManualWork() throws IOException {
        String page = Folders.read(Artifact.ROOT.resolve("docs/start/jshell.md"));
        Folders.write(folder.resolve("beacon.xml"), blocks("xml", page).getFirst());
        int start = prompt.process().out().length();

        for (String block : blocks("jshell", page)) {
            assertThat(prompt.type(block)).doesNotContain("|  Error", "Exception", "threw");
            if (block.contains("ackConfigure")) {
                SWAY.get().awaitArea(300, 200, 0x808080);
            } else if (block.contains("setBufferScale(-1)")) {
                awaitSince(start, "invalid_scale");
            }
        }

        assertThat(prompt.process().out().substring(start))
                .contains("xdg_wm_base version", "Name[name=" + Sway.OUTPUT + "]", "-> xdg_toplevel#", "Capabilities[")
                .contains("w ==> Window[", "void flash(XdgToplevel window)", "==> Optional.empty");
        for (String file : List.of("hello.png", "drawing.png")) {
            assertThat(Pixels.count(ImageIO.read(folder.resolve(file).toFile()), 0xffc800))
                    .as("the orange oval in " + file)
                    .isBetween(90_000, 95_000);
        }
    }

    @Test
    void theScriptWorksAloneInAPlainJshell() throws IOException {
        try (var plain = new Prompt(Jshells.plain(folder).environment(SWAY.get().environment()))) {
            plain.type("var w = window(\"Plain\", 200, 100); w.draw(g -> {" + FILL + "})");
            SWAY.get().awaitArea(200, 100, RED);
            plain.type("display.bind(WlOutput.INTERFACE, 4).onEvent(System.out::println); run(t -> t.roundtrip());"
                    + " screenshot(\"plain.png\"); globals(); help(); reconnect()");

            assertThat(plain.process().out())
                    .contains("Name[name=" + Sway.OUTPUT + "]", "xdg_wm_base version", "makes a new display")
                    .doesNotContain("Error", "Exception");
            assertThat(plain.type("load(\"any.xml\")")).contains("Open the prompt with `./waylark jshell`");
            plain.process().write("/exit\n");
            assertThat(plain.process().await().requireSuccess().err()).doesNotContain("WARNING", "Exception");
        }
        assertThat(Pixels.count(ImageIO.read(folder.resolve("plain.png").toFile()), RED))
                .isEqualTo(200 * 100);
    }

    @Test
    void anUnknownJshellStartsWithoutLoadAndSaysWhy() {
        try (var unknown = new Prompt(Jshells.withoutInternals(folder))) {
            assertThat(unknown.type(Commands.class.getName() + ".load(\"any.xml\")"))
                    .contains("on a JDK whose jshell Waylark knows", "Nothing was loaded");
            assertThat(unknown.process().out() + unknown.process().err()).contains("load and Tab's Javadoc are off");
        }
    }

    @Test
    void helpNamesEveryFunction() {
        String help = prompt.type("help()");

        assertThat(Stream.of(Commands.class, LiveWindow.class).flatMap(type -> Stream.of(type.getDeclaredMethods())))
                .filteredOn(method -> Modifier.isPublic(method.getModifiers())
                        && !method.getName().equals("toString"))
                .isNotEmpty()
                .allSatisfy(method -> assertThat(help).contains(method.getName() + "("));
    }

    @Test
    void aScriptCanOverloadTheFunctions() {
        assertThat(prompt.type("""
                LiveWindow window(String title) { return window(title, 200, 100); }
                void run(int times) { run(toolkit -> System.out.println(times + " times")); }
                <T> T call(T fixed, int unused) { return call(toolkit -> fixed); }
                void globals(String heading) { globals(); }
                Path screenshot() throws Exception { return screenshot("fixed.png"); }
                run(call(7, 0)); window("Short")""")).contains("7 times", "==> Window[\"Short\"").doesNotContain("Error");
    }

    @Test
    void theProtocolThatWasLoadedLastHasAName() {
        String bundled =
                Artifact.ROOT.resolve("protocols/standard/viewporter.xml").toString();
        Folders.write(
                folder.resolve("draft.xml"),
                "<protocol name='draft'><interface name='wp_viewport' version='1'>"
                        + "<request name='zoom'/></interface></protocol>");
        String ask = "\")\nWpViewport.class\ndescribe(\"wp_viewport\")";

        for (int round = 0; round < 2; round++) {
            assertThat(prompt.type("load(\"draft.xml" + ask))
                    .contains("==> class loaded.draft.WpViewport", "void zoom()")
                    .doesNotContain("Comes from");
            assertThat(prompt.type("load(\"" + bundled + ask))
                    .contains("==> class dev.waylark.protocol.viewporter.", "Comes from WpViewporter.getViewport");
        }
    }

    @Test
    void loadNamesTheVariablesThatItEmpties() {
        writeProtocol("wl_shell", "<request name='zoom'/>");
        prompt.type("WlShell named = null; var inferred = WlShell.INTERFACE; var spared = WlSeat.INTERFACE");

        String loading = prompt.type("load(\"wl_shell.xml\")\nspared.name()");
        prompt.type("load(\"" + Artifact.ROOT.resolve("protocols/core/wayland.xml") + "\")");

        assertThat(loading)
                .contains("named has lost its value", "inferred has lost its value", "==> \"wl_seat\"")
                .doesNotContain("spared has lost");
    }

    @Test
    void loadTakesATildeForTheHomeFolder() {
        assertThat(prompt.type("load(\"~/no-such-protocol.xml\")"))
                .contains(Path.of(System.getProperty("user.home"), "no-such-protocol.xml") + ": cannot be read");
    }

    @Test
    void describeTakesANameAnObjectOrAType() {
        assertThat(prompt.type("describe(display)")).contains("WlRegistry getRegistry()");
        assertThat(prompt.type("describe(\"xdg_toplevel\")"))
                .contains("Comes from XdgSurface.getToplevel", "void setParent(@Nullable XdgToplevel parent)")
                .contains("record Event.ConfigureBounds(int width, int height)", "configure_bounds", "since version 4")
                .contains("List<XdgToplevel.State> statesAsList()", "XdgToplevel.ResizeEdge", "BOTTOM_RIGHT=10");
        for (String what : List.of(
                "display.bind(WlSeat.INTERFACE, 1)",
                "WlSeat.INTERFACE",
                "WlSeat.class",
                "display.globals(WlSeat.INTERFACE).getFirst().toString()")) {
            assertThat(prompt.type("describe(" + what + ")"))
                    .contains("WlPointer getPointer()", "A global: display.bind(WlSeat");
        }
        assertThat(prompt.type("describe(\"plasma_sh\"); describe(\"no_such\")"))
                .contains("org_kde_plasma_shell", "type load(");
    }

    @Test
    void tabShowsTheJavadocOfEveryLayer() {
        writeProtocol("lamp", "<request name='dim'><description summary='spare the eyes'/></request>");
        prompt.type("load(\"lamp.xml\")");

        assertTabShows("display.setTrace(", "Traces each request");
        assertTabShows("((Toolkit) null).display(", "Returns");
        assertTabShows("load(", "Makes the classes of a protocol");
        assertTabShows("((WlSurface) null).commit(", "wl_surface.commit");
        assertTabShows("((XdgWmBase) null).pong(", "xdg_wm_base.pong");
        assertTabShows("((Lamp) null).dim(", "Spare the eyes");
    }

    @Test
    void loadKeepsTheSessionAndFollowsEdits() {
        writeProtocol("bell", "<enum name='tune'><entry name='buzz' value='1'/></enum>");
        writeProtocol("porter", "<request name='hum'><arg name='tune' type='uint' enum='bell.tune'/></request>");
        prompt.type("var w = window(\"Kept\", 200, 100); w.draw(g -> {" + FILL + "})");

        assertThat(prompt.type("load(\"porter.xml\")"))
                .contains("porter.xml:1:", "Nothing was loaded")
                .doesNotContain("Exception", " at ", "--external");
        assertThat(prompt.type("load(\"bell.xml\")\nBell.Tune first = Bell.Tune.BUZZ"))
                .contains("Bell (bell version 1)", "first ==> BUZZ");
        assertThat(prompt.type(
                        "load(\"porter.xml\"); load(\"bell.xml\")\nvoid hum(Porter porter) { porter.hum(first); }"))
                .contains("bell has not changed", "created method hum(Porter)");

        writeProtocol("bell", "<enum name='tune'><entry name='gong' value='1'/></enum>");
        assertThat(prompt.type(
                        "load(\"bell.xml\")\nvoid bang(Porter porter) { porter.hum(Bell.Tune.GONG); }\nfirst + \"!\""))
                .contains("porter refers to what changed", "created method bang(Porter)", "BUZZ!");

        SWAY.get().msg("[title=Kept] resize set 220 120");
        SWAY.get().awaitArea(220, 120, RED);
        assertThat(prompt.type("w.width()")).contains("==> 220");
    }

    @Test
    void aLoadedProtocolTalksToTheCompositorAndABundledOneIsNotMadeAgain() {
        String bundled = Folders.read(Artifact.ROOT.resolve("protocols/standard/xdg-output-unstable-v1.xml"));
        Path file = folder.resolve("output.xml");
        int start = prompt.process().out().length();

        Folders.write(file, bundled.replace("\"logical_size\"", "\"extent\""));
        assertThat(prompt.type("""
                var monitor = display.bind(WlOutput.INTERFACE, 4)
                load("output.xml")
                display.bind(ZxdgOutputManagerV1.INTERFACE, 3).getXdgOutput(monitor).onEvent(System.out::println)""")).contains("ZxdgOutputV1 now hides the bundled class");
        awaitSince(start, "Extent[width=640, height=480]");

        Folders.write(file, bundled);
        assertThat(prompt.type("load(\"output.xml\")\nZxdgOutputV1.class"))
                .contains("is bundled already", "==> class dev.waylark.protocol.xdgoutput.v1.ZxdgOutputV1");
    }

    @Test
    void eventsWaitForASlowTypistWhileAllElseGoesOn() {
        prompt.type("var slow = display.bind(WlOutput.INTERFACE, 4); display.roundtrip()");
        prompt.type("var w = window(\"Busy\", 200, 100); w.draw(g -> {" + FILL + "})");
        SWAY.get().msg("[title=Busy] resize set 220 120");
        SWAY.get().awaitArea(220, 120, RED);
        // Longer than events wait in a program.
        prompt.type("Thread.sleep(2100); display.roundtrip()");

        assertThat(prompt.type("slow.onEvent(System.out::println); display.roundtrip()"))
                .containsSubsequence("Geometry[", "Name[name=" + Sway.OUTPUT + "]", "Done[]");
    }

    @Test
    void aScreenshotIsWhatTheCompositorShows() throws IOException {
        prompt.type("window(\"Corners\", 200, 100).draw(g -> { g.setColor(Color.RED); g.fillRect(0, 0, 200, 100);"
                + " g.setColor(new Color(0x1060c0)); g.fillRect(0, 0, 50, 30); })");
        SWAY.get().awaitArea(50, 30, 0x1060c0);

        prompt.type("screenshot(\"corners.png\")");

        BufferedImage saved = ImageIO.read(folder.resolve("corners.png").toFile());
        assertThat(Pixels.bounds(saved, 0x1060c0))
                .isEqualTo(new Rectangle(Pixels.bounds(saved, RED).getLocation(), new Dimension(50, 30)));
        assertThat(List.of(saved.getWidth(), saved.getHeight())).containsExactly(640, 480);
        assertThat(Arrays.mismatch(pixels(saved), pixels(SWAY.get().screenshot())))
                .as("the first pixel that differs")
                .isEqualTo(-1);
    }

    @Test
    void adviceIsWhatToTypeNext() {
        prompt.type(
                "var w = window(\"Old\", 200, 100); var old = display.bind(WlCompositor.INTERFACE, 4); var kept = call(t -> t)");
        assertThat(prompt.type("display.dispatch()"))
                .contains("The prompt does that for you")
                .doesNotContain("Close that task");

        prompt.type("var region = old.createRegion(); display.close()");
        for (String line : List.of("display.roundtrip()", "old.createSurface()", "w.width()")) {
            assertThat(prompt.type(line)).contains("Type reconnect()");
        }

        prompt.type("reconnect()");
        for (String line : List.of(
                "old.createSurface()",
                "w.width()",
                "kept.createWindow(\"New\", 10, 10)",
                "display.bind(WlCompositor.INTERFACE, 4).createSurface().setInputRegion(region)")) {
            assertThat(prompt.type(line))
                    .contains("It is from before reconnect()")
                    .doesNotContain("Type reconnect()", "Connect again");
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
                .contains("display.setTrace(")
                .doesNotContain("Exception", "-Dwaylark"));
        assertThat(prompt.type("display.roundtrip()"))
                .contains("ProtocolException", "display.setTrace(")
                .doesNotContain("-Dwaylark");
        assertThat(prompt.type("window(\"Late\", 10, 10)")).contains("The connection has ended. Type reconnect()");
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
        List<String> types = Stream.concat(Artifact.publicTypes(), Jshells.PLASMA.types())
                .filter(name -> !name.matches("dev\\.waylark\\.(raw|spi)\\..*"))
                .toList();
        String declaration = types.stream()
                .map(name -> "Class<%s> f%d = %s.class;"
                        .formatted(name, types.indexOf(name), name.substring(name.lastIndexOf('.') + 1)))
                .collect(joining("", "class Names {", "}"));

        Folders.write(folder.resolve("names.jsh"), "import java.awt.event.*;\n" + declaration + "\n");

        assertThat(prompt.type("/open names.jsh\nnew Names().f0"))
                .as("the scripts import each package, and by name each type that the JDK also has")
                .contains("==> class dev.waylark.")
                .doesNotContain("Error");
    }

    private static List<String> blocks(String language, String page) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(page)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static void awaitSince(int start, String text) {
        Eventually.passes(
                () -> assertThat(prompt.process().out().substring(start)).contains(text));
    }

    /** The first Tab shows the signature, and the second the Javadoc. Ctrl-U then clears the line. */
    private static void assertTabShows(String typed, String javadoc) {
        prompt.type("");
        int start = prompt.process().out().length();
        Eventually.until(
                "the prompt",
                () -> prompt.process()
                        .out()
                        .replaceAll("\033\\[[0-9;?]*[a-zA-Z]", "")
                        .endsWith("jshell> "));
        try {
            prompt.process().write(typed + "\t");
            awaitSince(start, "press tab again to see documentation");
            prompt.process().write("\t");
            awaitSince(start, javadoc);
        } finally {
            prompt.process().write("\025");
        }
    }

    private static void writeProtocol(String name, String members) {
        Folders.write(
                folder.resolve(name + ".xml"),
                "<protocol name='%s'><interface name='%s' version='1'>%s</interface></protocol>"
                        .formatted(name, name, members));
    }

    private static int[] pixels(BufferedImage screen) {
        return screen.getRGB(0, 0, 640, 480, null, 0, 640);
    }
}
