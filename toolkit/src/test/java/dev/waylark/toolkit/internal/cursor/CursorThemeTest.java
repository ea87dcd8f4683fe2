package dev.waylark.toolkit.internal.cursor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlBuffer;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CursorThemeTest {
    @RegisterExtension
    final CompositorExtension<ScriptedDesktop> desktop = CompositorExtension.of(ScriptedDesktop::start);

    @ParameterizedTest
    @ValueSource(strings = {"tbsd", "btds", "sbtd", "stdb", "dtsb", "dbst"})
    void closesInAnyOrder(String order) {
        Display display = Display.connect(desktop.socket());
        WlShm shm = display.bind(WlShm.INTERFACE, 2);
        CursorTheme theme = CursorTheme.load(shm, "no such theme", 24);
        assertThat(theme.cursor("no such cursor")).isEmpty();
        WlBuffer buffer = theme.cursor("left_ptr").getFirst().buffer();
        for (char next : order.toCharArray()) {
            switch (next) {
                case 't' -> theme.close();
                case 'b' -> buffer.close();
                case 's' -> shm.close();
                default -> display.close();
            }
            if (next != 'b') {
                assertThat(buffer.isClosed()).isTrue();
                assertThat(theme.cursor("left_ptr")).isEmpty();
            }
        }
        assertThatThrownBy(() -> CursorTheme.load(shm, null, 24)).isInstanceOf(IllegalStateException.class);
    }

    @Test
    void needsNeitherALibraryNorAnInstalledTheme(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("libwayland-cursor.so.0"));

        Outcome outcome = ForkedJvm.of(LoadATheme.class)
                .environment(desktop.get().environment())
                .environment("LD_LIBRARY_PATH", folder.toString())
                .environment("XCURSOR_PATH", folder.toString())
                .run();

        assertThat(outcome.requireSuccess().out()).isEqualTo("24\n");
    }

    static final class LoadATheme {
        public static void main(String[] arguments) {
            try (Display display = Display.connect()) {
                CursorTheme theme = CursorTheme.load(display.bind(WlShm.INTERFACE, 1), null, 24);
                System.out.println(theme.cursor("default").getFirst().width());
            }
        }
    }
}
