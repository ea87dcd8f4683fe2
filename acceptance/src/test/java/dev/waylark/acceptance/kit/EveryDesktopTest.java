package dev.waylark.acceptance.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.testing.DesktopKind;
import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.TestProgram;
import dev.waylark.toolkit.Buttons;
import dev.waylark.toolkit.Keys;
import dev.waylark.toolkit.Window;
import java.awt.Rectangle;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The same calls do the same on the scripted desktop and on each real one. */
@ParameterizedClass
@EnumSource(DesktopKind.class)
class EveryDesktopTest {
    @RegisterExtension
    final TestDesktop desktop;

    private final DesktopKind kind;

    EveryDesktopTest(DesktopKind kind) {
        this.kind = kind;
        desktop = new TestDesktop(kind).withSize(1024, 640).withKeyboardLayout("de");
    }

    @Test
    void aDecoratedWindowShowsAndTakesInput() {
        if (kind != DesktopKind.MUTTER && kind != DesktopKind.KWIN) {
            assertThat(desktop.findColor(0x5b2347)).isEqualTo(new Rectangle(1024, 640));
        }
        try (var canvas = new Canvas(desktop)) {
            Window window = canvas.open(320, 200, Canvas.BLUE);
            Rectangle area = desktop.awaitColor(Canvas.BLUE);
            assertThat(area.width).isEqualTo(window.width()).isEqualTo(320);
            assertThat(desktop.screenshot().getWidth()).isEqualTo(1024);

            desktop.click(area.x + 30, area.y + 40);
            canvas.awaitHeard("button " + Buttons.LEFT + " at 30, 40");
            desktop.scroll(0, 1);
            canvas.awaitHeard("scrolled 0, 1");
            desktop.type("Zä @\n");
            canvas.awaitHeard("key " + Keys.name(Keys.ENTER));
            assertThat(canvas.typed).startsWith("Zä @");
            desktop.pressKey(Keys.W);
            desktop.await("a key to be down", () -> canvas.toolkit.input().isKeyDown(Keys.W));
            desktop.releaseKey(Keys.W);
            desktop.await("the key to be up", () -> !canvas.toolkit.input().isKeyDown(Keys.W));
            canvas.save(kind.toString());
        }
    }

    @Test
    void aProgramGetsAPrivateSessionAndAProtocolErrorIsSeen() {
        Path folder = Path.of(desktop.socket()).getParent();
        TestProgram env = desktop.launch("env");
        assertThat(env.awaitExit()).isZero();
        assertThat(env.output().lines())
                .contains(
                        "HOME=" + folder,
                        "XDG_RUNTIME_DIR=" + folder,
                        "DBUS_SESSION_BUS_ADDRESS=unix:path=" + folder + "/bus");
        if (kind != DesktopKind.SCRIPTED) {
            assertThat(folder.resolve("bus")).exists();
            assertThatThrownBy(() -> desktop.onServer(server -> {})).isInstanceOf(UnsupportedOperationException.class);
        }

        try (Display display = Display.connect(desktop.socket())) {
            desktop.drive(display::poll);
            display.bind(WlShm.INTERFACE, 1).createPool(Fd.pipe().readEnd(), 4096);

            assertThat(desktop.awaitProtocolError()).matches("wl_shm#\\d+: error 2: .+");
            // This would throw if the dropped client were still driven.
            desktop.tap(Keys.A);
        }
    }
}
