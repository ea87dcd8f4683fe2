package dev.waylark.toolkit.internal.frame;

import static dev.waylark.toolkit.internal.frame.Stage.BAR_Y;
import static dev.waylark.toolkit.internal.frame.Stage.CLOSE_X;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.Meters;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.settings.FakePortal;
import dev.waylark.toolkit.internal.settings.Session;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What needs a process of its own: its environment, its libraries, its standard error and its heap. */
class FrameProcessTest {
    @TempDir
    Path folder;

    /** It draws once, so whatever changes after that is the frame's own doing. */
    static final class Program {
        public static void main(String[] args) {
            try (Toolkit toolkit = Toolkit.connect()) {
                Window window = toolkit.createWindow("HHHH <b> \u05d0\u05d1 \ud83d\ude00", 400, 300);
                window.acquire().present();
                window.awaitFrame();
                System.out.println("shown");
                while (!window.isCloseRequested()) {
                    toolkit.dispatch();
                }
            }
        }
    }

    @Test
    void followsTheDesktopsSettingsWhileItRuns() throws Exception {
        try (Session session = new Session(folder, "GNOME");
                FakePortal portal = new FakePortal(session.address, settings(1, ":close", 24));
                Run run = new Run(session.environment)) {
            run.until("a dark bar with a title", () -> run.pixel(60, BAR_Y) == 0xff222226 && run.hasTitle());
            run.point(100);
            run.until("a small cursor", () -> run.cursorSize() == 24);
            portal.change(settings(0, "close:", 48));
            run.until("a light bar", () -> run.pixel(60, BAR_Y) == 0xfffafafb);
            run.until("a large cursor", () -> run.cursorSize() == 48);
            run.closeAt(18);
        }
    }

    @Test
    void worksWithoutTextOrBusLibraries() throws IOException {
        // The dynamic linker gives up at the first file of the right name, and these are empty.
        Files.createFile(folder.resolve("libpangocairo-1.0.so.0"));
        Files.createFile(folder.resolve("libdbus-1.so.3"));
        try (Session session = new Session(folder, "GNOME")) {
            session.environment.put("LD_LIBRARY_PATH", folder.toString());
            try (Run run = new Run(session.environment)) {
                run.until("a bare bar", () -> run.pixel(60, BAR_Y) == 0xfffafafb && !run.hasTitle());
                run.closeAt(CLOSE_X);
            }
        }
    }

    @Test
    void theFirstFrameWaitsForNeitherFontsNorThePortal() throws Exception {
        // fontconfig blocks for ever as it opens a pipe that nobody writes to.
        Path pipe = folder.resolve("fonts.conf");
        Command.of("mkfifo", pipe.toString()).run().requireSuccess();
        try (Session session = new Session(folder, "GNOME");
                FakePortal _ = new FakePortal(session.address, null)) {
            session.environment.put("FONTCONFIG_FILE", pipe.toString());
            try (Run run = new Run(session.environment)) {
                run.until("a bare bar", () -> run.pixel(60, BAR_Y) == 0xfffafafb && !run.hasTitle());
                run.closeAt(CLOSE_X);
            }
        }
    }

    /** With one processor the toolkit would not rehearse. */
    @Test
    void theFirstWindowFindsItsFrameLoadedAndShowsItWithTheContent() {
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            // A real compositor answers no frame callback before the window has appeared.
            desktop.holdFrames(true);
            String log = ForkedJvm.of(Rehearsed.class, "-Xlog:class+load", "-XX:ActiveProcessorCount=2")
                    .environment(desktop.environment())
                    .run()
                    .requireSuccess()
                    .out();
            assertThat(log.substring(log.indexOf("<opening>"), log.indexOf("<open>")))
                    .contains("[class,load]")
                    .doesNotContainPattern("internal\\.frame\\.");
            var attached = desktop.compositor().requests("wl_surface.attach");
            Resource content =
                    desktop.compositor().await("xdg_wm_base.get_xdg_surface").getObject("surface");
            assertThat(attached.stream().takeWhile(request -> !request.target().equals(content)))
                    .hasSize(4);
        }
    }

    static final class Rehearsed {
        public static void main(String[] args) throws InterruptedException {
            try (Toolkit toolkit = Toolkit.connect()) {
                for (Thread thread : Thread.getAllStackTraces().keySet()) {
                    if (thread.getName().equals("waylark-frame")) {
                        thread.join();
                    }
                }
                System.out.println("<opening>");
                toolkit.createWindow("Hello", 400, 300);
                System.out.println("<open>");
                toolkit.roundtrip();
            }
        }
    }

    /** The first compiler has no escape analysis to hide anything. */
    @Test
    void allocatesNothingInASteadyLoop() {
        assertThat(ForkedJvm.of(Steady.class).run().requireSuccess().out()).isEqualTo("0 bytes more\n");
    }

    /** A frame callback is an object, so presenting allocates a little with or without a frame. */
    static final class Steady {
        public static void main(String[] args) {
            System.out.println(leastBytes(true) - leastBytes(false) + " bytes more");
        }

        private static long leastBytes(boolean framed) {
            try (Stage stage =
                    new Stage(window -> window.title("Steady").decorated(framed), "wp_cursor_shape_manager_v1")) {
                Resource target = framed ? stage.strips.getFirst() : stage.content.surface();
                stage.send("wl_pointer", "enter", 1, target, 100.0, 40.0);
                stage.server.recordRequests(false);
                Runnable step = () -> {
                    stage.window.acquire().present();
                    stage.window.awaitFrame();
                    stage.toolkit.poll();
                };
                long least = Long.MAX_VALUE;
                for (int batch = 0; batch < 10; batch++) {
                    long bytes = 0;
                    for (int i = 0; i < 100; i++) {
                        stage.move(i, i % 2 == 0 ? BAR_Y : -40);
                        bytes += Meters.allocatedBytes(step);
                    }
                    least = Math.min(least, bytes);
                }
                return least;
            }
        }
    }

    private static String settings(int scheme, String buttons, int cursorSize) {
        return """
                ({'org.freedesktop.appearance': {'color-scheme': <uint32 %d>},
                  'org.gnome.desktop.wm.preferences': {'button-layout': <'%s'>},
                  'org.gnome.desktop.interface': {'cursor-theme': <'Adwaita'>, 'cursor-size': <%d>}},)
                """.formatted(scheme, buttons, cursorSize);
    }

    /** The program, with no module but {@code java.base}, on a scripted compositor. */
    private static final class Run implements AutoCloseable {
        private final ScriptedDesktop desktop = ScriptedDesktop.start();
        private final ScriptedCompositor server = desktop.compositor();
        private final Child child;
        private final Resource bar;

        Run(Map<String, String> environment) {
            desktop.addSeat();
            child = ForkedJvm.of(Program.class, "--limit-modules=java.base")
                    .environment(environment)
                    .environment(desktop.environment())
                    .start();
            child.awaitOutput("shown");
            bar = Stage.stripsOn(server).getFirst();
        }

        /** The compositor stands still meanwhile, so no buffer goes away. */
        void until(String what, BooleanSupplier condition) {
            Eventually.until(what, () -> {
                boolean[] met = {false};
                server.batch(() -> met[0] = condition.getAsBoolean());
                return met[0];
            });
        }

        int pixel(int x, int y) {
            return desktop.pixel(desktop.surface(bar).buffer(), x + 24, y + 60);
        }

        boolean hasTitle() {
            return IntStream.range(100, 280).anyMatch(x -> pixel(x, BAR_Y) != pixel(60, BAR_Y));
        }

        int cursorSize() {
            var requests = server.requests("wl_pointer.set_cursor");
            Resource buffer = requests.isEmpty()
                    ? null
                    : desktop.surface(requests.getLast().getObject("surface")).buffer();
            return buffer == null ? 0 : buffer.origin().getInt("width");
        }

        void point(int x) {
            server.awaitObject("wl_pointer").send("enter", server.nextSerial(), bar, x + 24.0, BAR_Y + 60.0);
        }

        void closeAt(int x) {
            point(x);
            for (int state = 1; state >= 0; state--) {
                server.awaitObject("wl_pointer").send("button", server.nextSerial(), 0, Buttons.LEFT, state);
            }
            Outcome outcome = child.await().requireSuccess();
            assertThat(outcome.err()).isEmpty();
        }

        @Override
        public void close() {
            try (desktop) {
                child.close();
            }
        }
    }
}
