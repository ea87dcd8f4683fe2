package dev.waylark.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.testing.Command;
import dev.waylark.testing.ForkedJvm;
import dev.waylark.testing.ScriptedDesktop;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** libdecor 0.2 makes a roundtrip as it starts, and 0.1 does not. A stand-in library does so on any machine. */
class DecorStartTest {
    private static final String LIBRARY = """
            #include <unistd.h>
            int wl_display_roundtrip(void *display);
            void *libdecor_new(void *display, void *callbacks) {
                if (write(1, "starting\\n", 9) < 0) return 0;
                wl_display_roundtrip(display);
                wl_display_roundtrip(display);
                if (write(1, "started\\n", 8) < 0) return 0;
                return 0;
            }
            """;

    static final class Program {
        public static void main(String[] args) {
            Toolkit toolkit = Toolkit.connect();
            Display display = toolkit.display();
            Window window = Window.builder(toolkit).hidden(true).open();
            display.onClose(() -> System.out.println("freeing the display"));
            display.wlDisplay().sync().setListener(new WlCallback.Listener() {
                @Override
                public void done(int serial) {
                    display.close();
                }
            });
            try {
                window.show();
            } catch (IllegalStateException closed) {
                System.out.println("refused");
            }
        }
    }

    @Test
    void theDisplayOutlivesALibdecorUnderWhichAListenerClosesIt(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("decor.c"), LIBRARY);
        Command.of(List.of("gcc", "-shared", "-fPIC", source.toString(), "-l:libwayland-client.so.0"))
                .arguments("-o", folder.resolve("libdecor-0.so.0").toString())
                .run()
                .requireSuccess();
        try (ScriptedDesktop desktop = ScriptedDesktop.start()) {
            String out = ForkedJvm.of(Program.class)
                    .environment(desktop.environment())
                    .environment("LD_LIBRARY_PATH", folder.toString())
                    .run()
                    .requireSuccess()
                    .out();

            assertThat(out.lines()).containsExactly("starting", "started", "freeing the display", "refused");
        }
    }
}
