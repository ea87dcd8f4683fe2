package dev.waylark.toolkit.fullscreen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1.Capability;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1.PresentMethod;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.internal.extension.Bench;
import dev.waylark.toolkit.outputmanagement.ChangeOutcome;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FullscreenShellTest {
    @RegisterExtension
    final Bench bench = new Bench();

    private FullscreenShell open() {
        bench.server.advertise("zwp_fullscreen_shell_v1", 1, shell -> {
            shell.send("capability", 2);
            shell.send("capability", 1);
        });
        bench.settle();
        return FullscreenShell.open(bench.display);
    }

    @Test
    void anAbsentProtocolIsAnOrdinaryState() {
        assertThat(FullscreenShell.tryOpen(bench.toolkit)).isEmpty();
        assertThatThrownBy(() -> FullscreenShell.open(bench.toolkit)).isInstanceOf(MissingGlobalException.class);
    }

    @Test
    void whatWouldBeAProtocolErrorIsRefused() {
        bench.desktop.addOutput("DP-1", 800, 600, 1);
        FullscreenShell shell = open();
        Output output = bench.toolkit.outputs().getFirst();
        Window onXdgShell = bench.window();
        WlSurface surface = bench.bareSurface();
        assertThat(shell.capabilities()).containsExactly(Capability.CURSOR_PLANE, Capability.ARBITRARY_MODES);

        assertThatIllegalStateException().isThrownBy(() -> shell.present(onXdgShell, PresentMethod.ZOOM));
        assertThatIllegalStateException().isThrownBy(() -> shell.presentForMode(onXdgShell, output, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> shell.present(surface, PresentMethod.of(5), null));
        assertThatIllegalArgumentException().isThrownBy(() -> shell.presentForMode(surface, output.wlOutput(), -1));
        assertThat(bench.take("zwp_")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"shell", "surface", "output"})
    void aModeSwitchNeverWaitsForWhatHasGone(String gone) {
        ScriptedGlobal monitor = bench.desktop.addOutput("DP-1", 800, 600, 1);
        FullscreenShell shell = open();
        WlSurface surface = bench.bareSurface();
        CompletableFuture<ChangeOutcome> outcome =
                shell.presentForMode(surface, bench.toolkit.outputs().getFirst().wlOutput(), 75_000);
        Request request = bench.last("zwp_fullscreen_shell_v1.present_surface_for_mode");
        assertThat(request.getInt("framerate")).isEqualTo(75_000);

        switch (gone) {
            case "shell" -> shell.close();
            case "surface" -> surface.close();
            default -> monitor.remove();
        }
        request.created().send("mode_successful");
        bench.settle();
        assertThat(outcome.exceptionNow()).isInstanceOf(IllegalStateException.class);
    }
}
