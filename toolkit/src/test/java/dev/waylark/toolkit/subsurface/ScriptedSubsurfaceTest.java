package dev.waylark.toolkit.subsurface;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.WaylandException;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.Window;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** When the toolkit commits a parent for its subsurfaces. */
class ScriptedSubsurfaceTest {
    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final ScriptedCompositor compositor = desktop.compositor();
    private Desk desk;
    private Window window;
    private Subsurface part;

    @BeforeEach
    void open() {
        compositor.advertise("wl_subcompositor");
        desk = new Desk(desktop);
        window = Window.builder(desk.toolkit).size(300, 200).decorated(false).open();
        part = Subsurface.builder(window).open();
        Desk.paint(part, 1);
        Desk.paint(window, 2);
        desk.display.roundtrip();
        compositor.clearRequests();
    }

    @AfterEach
    void close() {
        try (desktop) {
            desk.toolkit.close();
            desk.display.close();
        }
    }

    @Test
    void closingOneRepaintsItsParent() {
        part.close();
        desk.until("a commit", () -> !compositor.requests("wl_surface.commit").isEmpty());
        assertThat(compositor.requests().stream().map(Request::name))
                .containsSubsequence("wl_subsurface.destroy", "wl_surface.damage", "wl_surface.commit");
    }

    @Test
    void aMoveDoesNotReleaseASynchronisedSiblingsFrame() {
        Subsurface sibling = Subsurface.builder(window).open();
        sibling.setSynchronized(true);
        Desk.paint(sibling, 3);
        desk.display.roundtrip();
        compositor.clearRequests();
        part.setPosition(5, 5);
        desk.display.roundtrip();
        assertThat(compositor.requests("wl_surface.commit")).isEmpty();
    }

    @Test
    void oneClosesAfterTheCompositorHasGone() {
        desktop.close();
        assertThatThrownBy(desk.display::roundtrip).isInstanceOf(WaylandException.class);
        part.close();
        assertThat(part.isClosed()).isTrue();
        desk.display.close();
    }

    @Test
    void theyCloseWithTheDisplay() {
        desk.display.close();
        assertThat(part.isClosed()).isTrue();
    }
}
