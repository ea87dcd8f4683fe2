package dev.waylark.toolkit.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.WaylandException;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MissingPartsTest {
    static final class Program {
        public static void main(String[] args) {
            try (Toolkit toolkit = Toolkit.connect()) {
                Window window = toolkit.createWindow("spartan", 100, 100);
                System.out.println("title bar: " + window.hasTitleBar());
                try {
                    window.egl();
                } catch (WaylandException e) {
                    System.out.println(e.getMessage());
                }
                try {
                    window.java2d();
                } catch (UnsupportedOperationException e) {
                    System.out.println(e.getMessage());
                }
                window.acquire().present();
                System.out.println("frame due: " + window.awaitFrame(Duration.ofMinutes(1)));
            }
        }
    }

    @Test
    @Tag("libwayland")
    void aWindowNeedsNeitherEglNorJavaDesktop(@TempDir Path libraries) throws IOException {
        // The dynamic linker gives up at the first file of the right name, and this one is empty.

        Files.createFile(libraries.resolve("libwayland-egl.so.1"));
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            desktop.compositor().advertise("xdg_activation_v1");

            Outcome outcome = ForkedJvm.of(Program.class, "--limit-modules=java.base")
                    .environment(desktop.environment())
                    .environment("LD_LIBRARY_PATH", libraries.toString())
                    .environment("XDG_ACTIVATION_TOKEN", "from-the-launcher")
                    .run()
                    .requireSuccess();

            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.out())
                    .contains("title bar: true", "libwayland-egl1", "--add-modules java.desktop", "frame due: true");
            assertThat(desktop.compositor().await("xdg_activation_v1.activate").getString("token"))
                    .isEqualTo("from-the-launcher");
        }
    }
}
