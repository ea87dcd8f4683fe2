package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HeadlessDemoTest {
    @TempDir
    Path folder;

    static final class StillWindow {
        public static void main(String[] args) {
            String socket = System.getenv("XDG_RUNTIME_DIR") + "/" + System.getenv("WAYLAND_DISPLAY");
            var client = new WireClient(Catalog.bundled(), socket);
            Clients.window(client, 1280, 800, 0xff20a040);
            Clients.await(client, "xdg_toplevel.close");
        }
    }

    private Outcome demo(String frames, String script) {
        return ForkedJvm.of(HeadlessDemo.class)
                .arguments("shots/demo.png", frames, "sh", "-c", script, "sh")
                .environment("JAVA", ForkedJvm.tool("java"))
                .environment("CLASSPATH", System.getProperty("java.class.path"))
                .environment("MAIN", StillWindow.class.getName())
                .directory(folder)
                .run();
    }

    @Test
    void savesTheWindowEvenOfARunThatIsTooShortToSee() throws IOException {
        Outcome outcome = demo("1", "if [ $2 = 1 ]; then echo 60 fps; else exec \"$JAVA\" \"$MAIN\"; fi");

        Path file = folder.toRealPath().resolve("shots/demo.png");
        assertThat(outcome.requireSuccess().out()).isEqualTo("60 fps\nscreenshot: " + file + "\n");
        assertThat(Pixels.count(ImageIO.read(file.toFile()), 0x20a040)).isEqualTo(1280 * 800);
    }

    @Test
    void aDemoThatFailsGivesItsStatusAndLeavesNothing() {
        Outcome outcome = demo("100", "echo $XDG_RUNTIME_DIR; exit 7");

        assertThat(outcome.exitCode()).isEqualTo(7);
        assertThat(Path.of(outcome.out().strip())).isAbsolute().doesNotExist();
        assertThat(folder).isEmptyDirectory();
    }
}
