package dev.waylark.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.examples.launch.Run;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other people's clients and ours, on the example compositor. */
class ServerExampleTest {
    private static final String NAME = "wayland-example";
    private static final int FRAMES = 30;

    @TempDir
    static Path folder;

    private static Child server;

    @BeforeAll
    static void start() {
        server = example(ServerExample.class, "--socket", NAME).start();
        server.awaitOutput("WAYLAND_DISPLAY=" + folder.resolve(NAME));
    }

    @AfterAll
    static void aSignalEndsItAndTheSocketGoes() {
        try (Child ending = server) {
            ProcessHandle.of(ending.pid()).orElseThrow().destroy();
            assertThat(ending.await().err()).isEmpty();
            assertThat(ending.out()).doesNotContain("error");
            assertThat(folder).isEmptyDirectory();
        }
    }

    private static Command example(Class<?> main, String... arguments) {
        return here(ForkedJvm.of(Run.class).arguments(main.getName()).arguments(arguments));
    }

    private static Command here(Command command) {
        return command.environment(Map.of("XDG_RUNTIME_DIR", folder.toString(), "WAYLAND_DISPLAY", NAME));
    }

    private static List<MatchResult> find(String regex, String text) {
        return Pattern.compile(regex).matcher(text).results().toList();
    }

    @Test
    void waylandInfoListsIt() {
        assertThat(here(Command.of("wayland-info")).run().requireSuccess().out())
                .contains("'wl_shm'", "'XR24'", "'xdg_wm_base'", "name: HEADLESS-1", "CLOCK_MONOTONIC")
                .contains("width: 1280 px, height: 800 px, refresh: 60.000 Hz");
    }

    @Test
    void westonSimpleShmAnimates() {
        try (Child client = here(Command.of("weston-simple-shm"))
                .environment("WAYLAND_DEBUG", "1")
                .start()) {
            Eventually.until(
                    "frames",
                    () -> find("wl_buffer.\\d+\\.release", client.err()).size() > FRAMES);
            server.awaitOutput("process " + client.pid() + ": \"simple-shm\" is 250x250");
            client.kill();
            server.awaitOutput("process " + client.pid() + ": left");
        }
    }

    /** The example sends the time of refresh n as n periods, so each number that was sent follows from that count. */
    @Test
    void westonPresentationShmPrintsTheTimesThatWereSent() {
        String line =
                "f2c +(\\d+) ms, c2p +(\\d+) ms, f2p +(\\d+) ms, p2p +(\\d+) us, t2p +\\d+, \\[s___], seq (\\d+)\n";
        List<MatchResult> printed;
        List<MatchResult> received;
        long start = System.nanoTime();
        try (Child client = here(Command.of("stdbuf", "-oL", "weston-presentation-shm"))
                .environment("WAYLAND_DEBUG", "1")
                .start()) {
            Eventually.until("feedback", () -> find(line, client.out()).size() > FRAMES + 1);
            printed = find(line, client.out());
            received = find("presented\\(0, (\\d+), (\\d+), 16666667, 0, (\\d+), 1\\)", client.err());
        }

        for (int i = 1; i < FRAMES; i++) {
            long count = number(printed.get(i), 5);
            long time = count * ServerExample.PERIOD;
            long before = number(printed.get(i - 1), 5) * ServerExample.PERIOD;
            assertThat(time).isGreaterThan(before).isBetween(start, System.nanoTime());
            assertThat(List.of(number(received.get(i), 1), number(received.get(i), 2), number(received.get(i), 3)))
                    .containsExactly(time / 1_000_000_000, time % 1_000_000_000, count);
            // Weston rounds the seconds and the nanoseconds apart.
            assertThat(number(printed.get(i), 4) - (time - before) / 1000)
                    .as("p2p")
                    .isBetween(0L, 1L);
            assertThat(number(printed.get(i), 3)).as("f2p").isEqualTo(time / 1_000_000 - before / 1_000_000);
        }
    }

    private static long number(MatchResult match, int group) {
        return Long.parseLong(match.group(group));
    }

    @Test
    void theDemoRuns() {
        assertThat(example(Demo.class, "--frames", "20").run().requireSuccess().out())
                .startsWith("20 frames");
        server.awaitOutput("\"Waylark\" is 640x400");
    }

    @Test
    void itReadsThePixelsThatAWindowDrew() {
        try (Display display = Display.connect(folder.resolve(NAME).toString());
                Toolkit toolkit = Toolkit.on(display)) {
            Window window = Window.builder(toolkit)
                    .title("Dot")
                    .size(301, 200)
                    .hidden(true)
                    .open();
            Framebuffer frame = window.acquire();
            frame.fill(0, 0, 301, 200, 0xff000000);
            frame.fill(150, 100, 1, 1, 0xff336699);
            frame.present();
            window.show();
            server.awaitOutput("\"Dot\" is 301x200, and #336699 in the middle");
        }
    }

    @Test
    void aSecondServerOfThatNameSaysWhyItCannotStart() {
        Outcome second = example(ServerExample.class, "--socket", NAME).run();

        assertThat(second.exitCode()).isEqualTo(2);
        assertThat(second.err()).hasLineCount(1).contains("another server has that name");
    }
}
