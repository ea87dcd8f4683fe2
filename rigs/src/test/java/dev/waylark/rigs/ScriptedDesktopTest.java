package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class ScriptedDesktopTest {
    @RegisterExtension
    final CompositorExtension<ScriptedDesktop> desktop = CompositorExtension.of(ScriptedDesktop::start);

    @Test
    void waylandInfoUnderstandsIt() {
        desktop.get().addSeat();
        desktop.get().addOutput("TEST-1", 1280, 720, 2);
        assertThat(desktop.get().run("wayland-info"))
                .containsPattern("'xdg_wm_base', +version: +6")
                .contains("name: TEST-1", "width: 1280 px, height: 720 px, refresh: 60.000 Hz", "scale: 2")
                .contains("capabilities: pointer keyboard touch", "keyboard repeat rate: 25", "XR24");
    }

    @Test
    void aClientOnLibwaylandAnimates() {
        var compositor = desktop.get().compositor();
        desktop.get().holdFrames(true);
        try (var child = compositor.command("weston-simple-shm").start()) {
            ScriptedSurface window = desktop.get().awaitWindow();
            assertThat(compositor.await("xdg_toplevel.set_title").getString("title"))
                    .isEqualTo("simple-shm");
            assertThat(desktop.get().pixel(window.buffer(), 1, 1)).isEqualTo(0xffffffff);

            desktop.get().holdFrames(false);
            for (int i = 0; i < 10; i++) {
                compositor.await("wl_surface.attach");
            }
            window.role().send("close");
            assertThat(child.await().exitCode()).isZero();
        }
    }

    @Test
    void holdsBuffersAndFramesUntilTold() {
        try (var client = Clients.connect(desktop.get())) {
            int surface = Clients.window(client, 4, 4, 0xff112233);
            int next = Clients.buffer(client, 4, 4, 0xff445566);
            client.roundtrip();
            desktop.get().holdBuffers(true);
            desktop.get().holdFrames(true);
            Clients.create(client, surface, "frame", "wl_callback");
            Clients.show(client, surface, next);
            assertThat(client.roundtrip()).isEmpty();

            desktop.get().holdBuffers(false);
            assertThat(Clients.eventNames(client)).containsExactly("wl_buffer.release");
            desktop.get().holdFrames(false);
            assertThat(Clients.eventNames(client)).containsExactly("wl_callback.done");
            desktop.get().awaitWindow().configure(30, 20, 4);
            assertThat(Clients.eventNames(client)).containsExactly("xdg_toplevel.configure", "xdg_surface.configure");
        }
    }
}
