package dev.waylark.toolkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerShellV1;
import dev.waylark.protocol.wlrlayershell.v1.ZwlrLayerSurfaceV1;
import dev.waylark.protocol.xdgshell.XdgSurface;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.protocol.xdgshell.XdgWmBase;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.NotOn;
import dev.waylark.rigs.OnCompositors;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.toolkit.timing.FrameTiming;
import dev.waylark.toolkit.timing.FrameTimingListener;
import dev.waylark.toolkit.timing.PresentedFrame;
import java.awt.Color;
import java.awt.Point;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A role that the test speaks itself, as a program would. Every compositor has xdg-shell, so it is that. */
@OnCompositors(width = 800, height = 600)
@Feature("Own roles: drawing, input and popups")
class CustomSurfaceTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int MAGENTA = 0xff00ff;

    private RealCompositor compositor;
    private Desk desk;
    private Own own;

    private static final class Own extends CustomSurface {
        final XdgSurface xdgSurface;
        final XdgToplevel toplevel;

        Own(Toolkit toolkit) {
            super(toolkit, false);
            XdgWmBase base = own(toolkit.display().bind(XdgWmBase.INTERFACE, 1));
            base.setListener(new XdgWmBase.Listener() {
                @Override
                public void ping(int serial) {
                    base.pong(serial);
                }
            });
            xdgSurface = own(base.getXdgSurface(wlSurface()));
            toplevel = own(xdgSurface.getToplevel());
            toplevel.onEvent(event -> {});
            xdgSurface.setListener(new XdgSurface.Listener() {
                @Override
                public void configure(int serial) {
                    applyConfigure(200, 120, () -> xdgSurface.ackConfigure(serial));
                }
            });
            wlSurface().commit();
            allowPopups(xdgSurface);
            awaitConfigure();
        }
    }

    private static final class Overlay extends CustomSurface {
        final ZwlrLayerSurfaceV1 layer;

        Overlay(Toolkit toolkit) {
            super(toolkit, false);
            ZwlrLayerShellV1 shell = own(toolkit.display().bind(ZwlrLayerShellV1.INTERFACE, 3));
            layer = own(shell.getLayerSurface(wlSurface(), null, ZwlrLayerShellV1.Layer.TOP, "test"));
            layer.onEvent(event -> {
                if (event instanceof ZwlrLayerSurfaceV1.Event.Configure(int serial, int width, int height)) {
                    applyConfigure(width, height, () -> layer.ackConfigure(serial));
                }
            });
            layer.setSize(200, 120);
            wlSurface().commit();
            allowPopups(layer::getPopup);
            awaitConfigure();
        }
    }

    @BeforeEach
    void open(RealCompositor real) {
        compositor = real;
        desk = new Desk(real);
        own = new Own(desk.toolkit);
    }

    @AfterEach
    void close() {
        own.close();
        desk.see("no surface of an earlier test", shot -> Pixels.count(shot, RED) == 0);
        desk.close();
    }

    @Test
    void itIsDrawnPacedAndGetsInputAndItsCursor() {
        assertThat(own.needsRedraw()).isTrue();
        Rectangle place = desk.find(own, RED);
        own.java2d().paint(g -> {
            g.setColor(Color.GREEN);
            g.fillRect(0, 0, 200, 120);
        });
        assertThat(own.isFrameDue()).isFalse();
        desk.until("the frame callback", own::isFrameDue);
        compositor.awaitArea(200, 120, GREEN);
        assertThat(desk.toolkit.surfaces()).containsExactly(own);
        assertThat(own).hasToString("Own[200x120]");

        List<String> heard = new ArrayList<>();
        desk.toolkit.input().addListener(new InputListener() {
            @Override
            public void buttonPressed(ButtonEvent event) {
                heard.add(event.surface() + " " + Math.round(event.x()) + "," + Math.round(event.y()));
            }

            @Override
            public void textTyped(KeyEvent event) {
                heard.add(event.surface() + " " + event.text());
            }
        });
        int[] square = new int[16 * 16];
        Arrays.fill(square, 0xff000000 | MAGENTA);
        desk.toolkit.input().setCursor(own, Cursor.image(16, 16, square, 0, 0));
        compositor.input().moveTo(place.x + 50, place.y + 30);
        compositor.input().click(Input.LEFT);
        desk.until("the click", () -> !heard.isEmpty());
        compositor.input().tap(Keys.A);
        desk.until("the key", () -> heard.size() == 2);
        assertThat(heard).containsExactly(own + " 50,30", own + " a");
        // KWin's screenshots have no cursor.
        if (compositor.desktop() != Desktop.KWIN) {
            desk.see("a cursor on a role of its own", shot -> Pixels.count(shot, MAGENTA) == square.length);
        }
    }

    @Test
    void aPopupHangsFromItAndAllCloseInOrder() {
        Rectangle place = desk.find(own, RED);
        Popup popup = Popup.builder(own).anchorRect(20, 20, 10, 10).size(40, 30).open();
        assertThat(desk.find(popup, GREEN)).isEqualTo(new Rectangle(place.x + 20, place.y + 30, 40, 30));

        own.close();

        assertThat(List.of(popup.xdgPopup(), own.toplevel, own.xdgSurface)).allMatch(WaylandProxy::isClosed);
        desk.see("nothing of a closed role", shot -> Pixels.count(shot, RED) + Pixels.count(shot, GREEN) == 0);
    }

    @Test
    @Needs("zwlr_layer_shell_v1")
    void aRoleOutsideXdgShellAdoptsItsPopups() {
        own.close();
        Overlay overlay = new Overlay(desk.toolkit);
        // Its own colour, because KWin may still show it when the next test looks.
        Rectangle place = desk.find(overlay, 0xffff00);
        Popup popup =
                Popup.builder(overlay).anchorRect(20, 20, 10, 10).size(40, 30).open();
        assertThat(desk.find(popup, GREEN).getLocation()).isEqualTo(new Point(place.x + 20, place.y + 30));

        // No frame follows, so the toolkit must commit.
        overlay.layer.setSize(100, 50);
        overlay.commitSoon();
        desk.until("the new size", () -> overlay.width() == 100);
        overlay.requestClose();
        assertThat(overlay.isCloseRequested()).isTrue();
    }

    @Test
    @Needs(abilities = Ability.SCALE)
    @NotOn(value = "Mutter", because = "it scales only a larger screen")
    void itFollowsTheScale() {
        desk.find(own, RED);
        compositor.scale(1.25);
        double expected = compositor.offers("wp_fractional_scale_manager_v1", 1) ? 1.25 : 2;
        desk.until("the scale", () -> own.scale() == expected);
        assertThat(own.acquire().width()).isEqualTo((int) (200 * expected));
    }

    @Test
    @Needs("wp_presentation")
    @NotOn(value = "sway 1.7", because = "headless, it reports no frame as presented")
    void aSpecialistHelperWorksOnIt() {
        try (FrameTiming timing = FrameTiming.open(own)) {
            List<Object> presented = new ArrayList<>();
            timing.addListener(new FrameTimingListener() {
                @Override
                public void presented(PresentedFrame frame) {
                    presented.add(frame);
                }
            });
            desk.until("a presented frame", () -> {
                Desk.paint(own, RED);
                return !presented.isEmpty();
            });
        }
    }
}
