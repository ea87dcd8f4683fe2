package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.protocol.xdgshell.XdgToplevel.State;
import dev.waylark.protocol.xdgshell.XdgToplevel.WmCapabilities;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.rigs.ScriptedSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Window;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A window with limits, on a compositor that refuses fullscreen or grants it badly. */
class ScriptedFullscreenTest {
    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final ScriptedCompositor compositor = desktop.compositor();
    private final ScriptedGlobal output = desktop.addOutput("in pixels", 2560, 1600, 1);
    private final Desk desk = new Desk(desktop);
    private final Window window = Window.builder(desk.toolkit)
            .size(320, 240)
            .sizeLimits(50, 40, 1600, 1000)
            .open();
    private final ScriptedSurface scripted = desktop.awaitWindow();

    @AfterEach
    void stop() {
        try (desktop) {
            desk.close();
        }
    }

    @Test
    void aRefusalBringsTheLimitsBackAndLetsTheWindowMaximise() {
        compositor.on("xdg_toplevel.set_fullscreen", _ -> scripted.configure(0, 0));
        window.setFullscreen(true);
        window.setMaximized(true);
        assertRefused();
    }

    @Test
    void soDoesARefusalThatComesLate() {
        window.setFullscreen(true);
        window.setMaximized(true);
        assertThat(sent("set_maximized")).isEmpty();
        scripted.configure(0, 0);
        assertRefused();
    }

    @Test
    void soDoesSilenceFromACompositorThatHasNoFullscreen() {
        scripted.role().send("wm_capabilities", (Object) new int[] {WmCapabilities.MAXIMIZE_VALUE});
        scripted.configure(0, 0);
        settle();
        window.setFullscreen(true);
        settle();
        window.setMaximized(true);
        assertRefused();
    }

    @Test
    void aConfigureThatWasOnItsWayIsNoRefusal() {
        settle();
        compositor.clearRequests();
        compositor.on("xdg_toplevel.set_fullscreen", _ -> scripted.configure(2560, 1600, State.FULLSCREEN_VALUE));
        scripted.configure(0, 0, State.ACTIVATED_VALUE);
        window.setFullscreen(true);
        window.setMaximized(true);
        assertThat(sent("set_max_size")).extracting(Request::arguments).containsOnly(List.of(0, 0));
        assertThat(sent("set_maximized")).isEmpty();
    }

    /** The offers are the window's old size, its greatest, and the whole of a monitor at scale 2. */
    @ParameterizedTest
    @CsvSource({"320, 276, 1", "1600, 1036, 1", "1280, 800, 0"})
    void leavesAndReentersOnlyIfTheOldLimitsHoldItBack(int width, int height, int times) {
        scripted.surface().send("enter", output.resources().getFirst());
        settle();
        compositor.on("xdg_toplevel.set_fullscreen", _ -> scripted.configure(width, height, State.FULLSCREEN_VALUE));
        desktop.holdFrames(true);
        window.setFullscreen(true);
        settle();
        desktop.holdFrames(false);
        assertThat(sent("unset_fullscreen")).hasSize(times);
    }

    private void assertRefused() {
        assertThat(sent("set_max_size").getLast().arguments()).containsExactly(1600, 1036);
        assertThat(sent("set_maximized")).hasSize(1);
    }

    private List<Request> sent(String request) {
        settle();
        return compositor.requests("xdg_toplevel." + request);
    }

    private void settle() {
        for (int i = 0; i < 4; i++) {
            desk.toolkit.roundtrip();
        }
    }
}
