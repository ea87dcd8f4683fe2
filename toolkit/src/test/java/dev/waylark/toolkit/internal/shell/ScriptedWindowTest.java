package dev.waylark.toolkit.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.rigs.Request;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.rigs.ScriptedGlobal;
import dev.waylark.rigs.ScriptedSurface;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Desk;
import dev.waylark.toolkit.EglWindow;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Inside;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Popup;
import dev.waylark.toolkit.SurfaceListener;
import dev.waylark.toolkit.Window;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What a real compositor cannot be made to send. The desktop fails a test that breaks the protocol's rules. */
class ScriptedWindowTest {
    private final ScriptedDesktop desktop = ScriptedDesktop.start();
    private final ScriptedCompositor compositor = desktop.compositor();
    private Desk desk;

    private Window open(int width, int height) {
        desk = new Desk(desktop);
        return Window.builder(desk.toolkit).size(width, height).decorated(false).open();
    }

    private List<Object> last(String request) {
        desk.toolkit.roundtrip();
        return compositor.requests(request).getLast().arguments();
    }

    private List<Integer> bufferSize() {
        desk.toolkit.roundtrip();
        Request origin = desktop.awaitWindow().buffer().origin();
        return List.of(origin.getInt("width"), origin.getInt("height"));
    }

    @AfterEach
    void stop() {
        try (desktop) {
            desk.close();
        }
    }

    @Test
    void fractionalSizesRoundHalfAwayFromZero() {
        compositor.advertise("wp_viewporter");
        compositor.advertise("wp_fractional_scale_manager_v1");
        Window window = open(2898, 60);

        compositor.awaitObject("wp_fractional_scale_v1").send("preferred_scale", 159);
        desk.toolkit.roundtrip();
        Desk.paint(window, 0);

        assertThat(window.scale()).isEqualTo(1.325);
        assertThat(bufferSize()).containsExactly(3840, 80);
        assertThat(last("wp_viewport.set_destination")).containsExactly(2898, 60);
        assertThat(compositor.requests("wl_surface.set_buffer_scale")).isEmpty();
    }

    @Test
    void withoutAViewportTheBufferScaleChangesWithTheBuffer() {
        Window window = open(101, 51);
        Framebuffer early = window.acquire();

        desktop.awaitWindow().surface().send("preferred_buffer_scale", 3);
        desk.toolkit.roundtrip();
        early.present();
        Inside.of(window).presenter().commitIfOurs();

        assertThat(bufferSize()).containsExactly(101, 51);
        assertThat(window.needsRedraw()).isTrue();
        Desk.paint(window, 0);
        assertThat(bufferSize()).containsExactly(303, 153);
        assertThat(last("wl_surface.set_buffer_scale")).containsExactly(3);
    }

    @Test
    void anOutputThatGoesWithoutALeaveNoLongerCounts() {
        ScriptedGlobal plain = desktop.addOutput("plain", 800, 600, 1);
        ScriptedGlobal dense = desktop.addOutput("dense", 1600, 1200, 2);
        Window window = open(100, 100);
        Resource surface = desktop.awaitWindow().surface();
        Resource gone = dense.resources().getFirst();
        surface.send("enter", plain.resources().getFirst());
        surface.send("enter", gone);
        desk.toolkit.roundtrip();
        assertThat(window.scale()).isEqualTo(2);
        assertThat(desk.toolkit.outputs().getLast().width()).isEqualTo(800);

        compositor.batch(() -> {
            dense.remove();
            surface.send("enter", gone);
            desktop.addOutput("brief", 800, 600, 3).remove();
        });
        desk.toolkit.roundtrip();
        desk.toolkit.roundtrip();

        assertThat(window.scale()).isEqualTo(1);
        assertThat(window.outputs())
                .isEqualTo(desk.toolkit.outputs())
                .extracting(Output::name)
                .containsExactly("plain");
    }

    @Test
    void everyOutputListenerHearsAlthoughOneThrows() {
        open(100, 100);
        RuntimeException failure = new IllegalStateException("from a listener");
        List<String> heard = new ArrayList<>();
        desk.toolkit.addOutputListener(onOutput(what -> {
            throw failure;
        }));
        desk.toolkit.addOutputListener(onOutput(heard::add));
        Runnable next = () ->
                assertThatThrownBy(() -> desk.until("a failure", () -> false)).isSameAs(failure);

        ScriptedGlobal late = desktop.addOutput("late", 800, 600, 1);
        next.run();
        Resource output = late.resources().getFirst();
        output.send("scale", 2);
        output.send("done");
        next.run();
        late.remove();
        next.run();

        assertThat(heard).containsExactly("added", "changed", "removed");
    }

    private static OutputListener onOutput(Consumer<String> action) {
        return new OutputListener() {
            @Override
            public void added(Output output) {
                action.accept("added");
            }

            @Override
            public void changed(Output output) {
                action.accept("changed");
            }

            @Override
            public void removed(Output output) {
                action.accept("removed");
            }
        };
    }

    @Test
    void showingAgainAttachesNothingBeforeTheNewConfigure() {
        Window window = open(100, 100);
        window.setTitle("kept");
        Desk.paint(window, 0x112233);
        window.hide();
        desk.toolkit.roundtrip();
        compositor.clearRequests();
        Desk.paint(window, 0x445566);
        // This runs while show() waits for the configure.
        desk.toolkit.execute(() -> window.setSize(100, 100));

        window.show();

        assertThat(last("xdg_toplevel.set_title")).containsExactly("kept");
        assertThat(compositor.requests())
                .filteredOn(request -> request.name().endsWith("ack_configure")
                        || (request.name().endsWith("attach") && request.get("buffer") != null))
                .extracting(Request::name)
                .containsExactly("xdg_surface.ack_configure", "wl_surface.attach");
        assertThat(desktop.pixel(desktop.awaitWindow().buffer(), 99, 99)).isEqualTo(0xff445566);
    }

    @Test
    @Tag("libwayland")
    void aSurfaceThatADriverPresentsIsNeverCommitted() {
        compositor.advertise("wp_viewporter");
        compositor.advertise("zwp_pointer_constraints_v1");
        compositor.advertise("xdg_toplevel_icon_manager_v1");
        desktop.addSeat();
        Window window = open(100, 100);
        ScriptedSurface scripted = desktop.awaitWindow();
        Window clock = Window.builder(desk.toolkit).decorated(false).open();
        EglWindow egl = window.egl();
        desk.toolkit.roundtrip();
        compositor.clearRequests();

        scripted.configure(300, 200);
        desk.toolkit.roundtrip();
        window.setSizeLimits(10, 10, 0, 0);
        window.setIcon("game");
        window.beforeSwap();
        desk.toolkit.input().confinePointer(window, 0, 0, 10, 10);
        desk.toolkit.input().confinePointer(window, 0, 0, 20, 20);
        // Once the toolkit has committed this for a program that does not draw, it has had its chance with the other.
        clock.setSize(50, 50);
        desk.until(
                "the other window's commit",
                () -> compositor.requests("wl_surface.commit").stream()
                        .anyMatch(commit ->
                                commit.target().id() == clock.wlSurface().id()));

        assertThat(compositor.requests("wl_surface.commit")).noneMatch(commit -> commit.target() == scripted.surface());
        assertThat(window.width()).isEqualTo(300);
        assertThatIllegalStateException().isThrownBy(window::acquire).withMessageContaining("EGL presents");
        assertThatIllegalStateException().isThrownBy(window::vulkan);
        egl.close();
        Desk.paint(window, 0);
        desk.toolkit.roundtrip();
        assertThat(scripted.buffer().origin().getInt("width")).isEqualTo(300);
    }

    @Test
    void anIconIsPremultipliedAndSurvivesHiding() {
        compositor.advertise("xdg_toplevel_icon_manager_v1");
        Window window = open(100, 100);

        assertThat(window.setIcon(2, new int[] {0x80ff0000, 0, 0, -1})).isTrue();
        window.hide();
        window.show();

        Resource buffer = (Resource) last("xdg_toplevel_icon_v1.add_buffer").getFirst();
        assertThat(desktop.pixel(buffer, 0, 0)).isEqualTo(0x80800000);
        assertThat(compositor.requests("xdg_toplevel_icon_manager_v1.set_icon")).hasSize(2);
        window.close();
        desk.toolkit.roundtrip();
        assertThat(buffer.isDestroyed()).isTrue();
    }

    @Test
    void whatIsLackingOrWrongIsRefusedAndTheWindowLives() {
        Window window = open(100, 100);

        assertThat(window.setIcon("game")).isFalse();
        assertThatThrownBy(() -> window.setIdleInhibited(true)).isInstanceOf(MissingGlobalException.class);
        assertThatThrownBy(window::activate).isInstanceOf(MissingGlobalException.class);
        assertThatIllegalArgumentException().isThrownBy(() -> window.setSize(0, 10));
        assertThatIllegalArgumentException().isThrownBy(() -> window.setSizeLimits(50, 50, 40, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> window.setIcon(2, new int[3]));
        window.setTitle("a\0b\ud800");

        assertThat(last("xdg_toplevel.set_title")).containsExactly("a\ufffdb\ufffd");
    }

    @Test
    void followsBoundsCapabilitiesStatesAndPings() {
        Window window = open(2000, 100);
        ScriptedSurface scripted = desktop.awaitWindow();
        scripted.role().send("configure_bounds", 1000, 700);
        scripted.role().send("wm_capabilities", new int[] {XdgToplevel.WmCapabilities.MAXIMIZE_VALUE, 999});
        scripted.configure(0, 0, XdgToplevel.State.SUSPENDED_VALUE, 999);
        compositor.awaitObject("xdg_wm_base").send("ping", 77);
        desk.toolkit.roundtrip();

        assertThat(last("xdg_wm_base.pong")).containsExactly(77);
        assertThat(last("xdg_surface.set_window_geometry")).containsExactly(0, 0, 1000, 100);
        assertThat(window.hasState(XdgToplevel.State.SUSPENDED)).isTrue();
        assertThat(window.supports(XdgToplevel.WmCapabilities.MAXIMIZE)).isTrue();
        assertThat(window.supports(XdgToplevel.WmCapabilities.MINIMIZE)).isFalse();

        window.setResizable(false);
        scripted.configure(500, 500);
        window.minimize();
        assertThat(last("xdg_toplevel.set_minimized")).isEmpty();
        assertThat(last("xdg_toplevel.set_max_size")).containsExactly(1000, 100);
        assertThat(window.width()).isEqualTo(1000);
    }

    @Test
    void aDialogNamesItsParentAndAMenuItsPress() {
        desktop.addSeat();
        Window window = open(100, 100);
        Resource parent = desktop.awaitWindow().role();
        Window dialog = Window.builder(desk.toolkit)
                .decorated(false)
                .parent(window)
                .hidden(true)
                .open();
        assertThat(dialog.xdgToplevel()).isEmpty();
        dialog.show();
        assertThat(last("xdg_toplevel.set_parent")).containsExactly(parent);

        Resource pointer = compositor.awaitObject("wl_pointer");
        pointer.send("enter", 40, desktop.surface(parent).surface(), 1.0, 1.0);
        pointer.send("button", 41, 0, 0x111, 1);
        pointer.send("frame");
        desk.toolkit.roundtrip();
        window.showWindowMenu(desk.toolkit.seats().getFirst(), 5, 6);
        assertThat(last("xdg_toplevel.show_window_menu")).endsWith(41, 5, 6);
    }

    @Test
    void aPopupIsRepositionedWithinItsParent() {
        Popup popup = Popup.builder(open(100, 100)).size(30, 20).open();

        assertThat(popup.setAnchorRect(90, -5, 50, 10)).isTrue();

        assertThat(last("xdg_positioner.set_anchor_rect")).containsExactly(90, 0, 10, 5);
        assertThat(compositor.requests("xdg_popup.reposition")).hasSize(1);
    }

    @Test
    void ourFrameStepsInWhenTheCompositorDeclinesToDecorate() {
        compositor.advertise("zxdg_decoration_manager_v1", 1);
        compositor.on(
                "zxdg_toplevel_decoration_v1.set_mode",
                request -> request.target().send("configure", 1));
        desk = new Desk(desktop);

        Window window = desk.toolkit.createWindow("declined", 200, 100);

        assertThat(window.hasTitleBar()).isTrue();
        assertThat(last("wl_subcompositor.get_subsurface"))
                .endsWith(desktop.awaitWindow().surface());
    }

    @Test
    void aDialogFindsItsParentAgainAfterThatWasHidden() {
        Window window = open(100, 100);
        Window.builder(desk.toolkit).decorated(false).parent(window).open();

        window.hide();
        window.show();

        Resource named = (Resource) last("xdg_toplevel.set_parent").getFirst();
        assertThat(named.isDestroyed()).isFalse();
        assertThat(named.id()).isEqualTo(window.xdgToplevel().orElseThrow().id());
    }

    @Test
    void rolesGoInOrderWhenAClosingListenerClosesTheOwner() {
        Window window = open(100, 100);
        Popup menu = Popup.builder(window).open();
        Popup submenu = Popup.builder(menu).open();
        List<Integer> topmostFirst =
                List.of(submenu.xdgPopup().id(), menu.xdgPopup().id());
        whenClosing(submenu, menu::close);
        whenClosing(window, desk.toolkit::close);

        submenu.close();
        window.close();
        desk.display.roundtrip();

        assertThat(compositor.requests("xdg_popup.destroy"))
                .extracting(request -> request.target().id())
                .isEqualTo(topmostFirst);
        assertThat(compositor.requests())
                .extracting(Request::name)
                .containsSubsequence("xdg_toplevel.destroy", "xdg_surface.destroy", "xdg_wm_base.destroy");
    }

    @Test
    void everySurfaceHearsOfItsClosingWhateverAnotherThrows() {
        Window first = open(100, 100);
        Window second = Window.builder(desk.toolkit).decorated(false).open();
        List<AppSurface> oldestFirst = List.of(
                first,
                second,
                Popup.builder(second).open(),
                Popup.builder(second).open());
        List<AppSurface> heard = new ArrayList<>();
        for (AppSurface surface : oldestFirst) {
            whenClosing(surface, () -> {
                heard.add(surface);
                throw new AssertionError("from a listener");
            });
        }

        assertThatThrownBy(second::close).hasMessage("from a listener");
        assertThat(heard).isEqualTo(oldestFirst.reversed().subList(0, 3));
        whenClosing(Window.builder(desk.toolkit).decorated(false).open(), () -> {
            throw new AssertionError("from the newest");
        });
        assertThatThrownBy(desk.toolkit::close).hasMessage("from the newest");

        assertThat(heard).isEqualTo(oldestFirst.reversed());
        desk.display.roundtrip();
    }

    @Test
    @Tag("libwayland")
    void aListenerThatClosesTheWindowKeepsItFromTheDriver() {
        Window window = open(100, 100);
        window.addListener(new SurfaceListener() {
            @Override
            public void driverAttaching(AppSurface surface) {
                surface.close();
            }
        });

        assertThatIllegalStateException().isThrownBy(window::vulkan);
        assertThat(window.isDriverPresented()).isFalse();
    }

    private static void whenClosing(AppSurface surface, Runnable action) {
        surface.addListener(new SurfaceListener() {
            @Override
            public void closing(AppSurface closing) {
                action.run();
            }
        });
    }

    @Test
    void aCommitOnTheProgramsBehalfIsSentWithoutAnotherDispatch() {
        Window window = open(100, 100);
        window.setSize(70, 50);
        desk.toolkit.roundtrip();

        while (Inside.surfaces(desk.toolkit).nextDeadlineNanos() != Waits.FOREVER) {
            desk.toolkit.dispatch(Duration.ofMillis(10));
        }

        Eventually.until(
                "the new size", () -> desktop.awaitWindow().buffer().origin().getInt("width") == 70);
    }

    @Test
    void ourFrameTakesAMaximumBelowTheSizeOfItsButtons() {
        desk = new Desk(desktop);
        Window window = Window.builder(desk.toolkit).sizeLimits(20, 10, 60, 40).open();

        desktop.awaitWindow().configure(500, 500);
        desk.toolkit.roundtrip();

        int bar = -(int) last("xdg_surface.set_window_geometry").get(1);
        assertThat(bar).isPositive();
        assertThat(List.of(window.width(), window.height())).containsExactly(60, 40);
        assertThat(last("xdg_toplevel.set_min_size")).containsExactly(20, 10 + bar);
        assertThat(last("xdg_toplevel.set_max_size")).containsExactly(60, 40 + bar);
    }

    @Test
    void aFramedWindowFollowsBoundsCapabilitiesAndStates() {
        desk = new Desk(desktop);
        Window window = desk.toolkit.createWindow("framed", 1920, 1080);
        ScriptedSurface scripted = desktop.awaitWindow();
        scripted.role().send("configure_bounds", 1000, 700);
        scripted.role().send("wm_capabilities", new int[] {XdgToplevel.WmCapabilities.MAXIMIZE_VALUE});
        scripted.configure(0, 0, XdgToplevel.State.SUSPENDED_VALUE);
        desk.toolkit.roundtrip();

        int bar = 700 - window.height();
        assertThat(bar).isPositive();
        assertThat(last("xdg_surface.set_window_geometry")).containsExactly(0, -bar, 1000, 700);
        assertThat(window.hasState(XdgToplevel.State.SUSPENDED)).isTrue();
        assertThat(window.supports(XdgToplevel.WmCapabilities.MINIMIZE)).isFalse();
    }

    @Test
    void limitsAreLiftedForFullscreenAndThenRestored() {
        Window window = open(100, 80);
        window.setSizeLimits(50, 40, 200, 160);
        ScriptedSurface scripted = desktop.awaitWindow();
        desk.toolkit.roundtrip();
        compositor.clearRequests();

        window.setFullscreen(true);
        assertThat(last("xdg_toplevel.set_max_size")).containsExactly(0, 0);
        assertThat(compositor.requests())
                .extracting(Request::name)
                .containsSubsequence("xdg_toplevel.set_max_size", "wl_surface.commit", "xdg_toplevel.set_fullscreen");

        scripted.configure(800, 600, XdgToplevel.State.FULLSCREEN_VALUE);
        scripted.configure(0, 0);
        desk.toolkit.roundtrip();
        assertThat(last("xdg_toplevel.set_min_size")).containsExactly(50, 40);
        assertThat(last("xdg_toplevel.set_max_size")).containsExactly(200, 160);
    }

    @Test
    void showingAgainWaitsUntilTheCompositorHasDroppedTheBuffer() throws InterruptedException {
        compositor.advertise("wp_presentation");
        compositor.advertise("wp_fifo_manager_v1");
        Window window = open(100, 100);
        window.hide();
        desk.toolkit.roundtrip();
        compositor.clearRequests();
        List<String> beforeTheAnswer = new ArrayList<>();
        Thread answer = Thread.ofPlatform().start(() -> {
            Resource feedback = compositor.await("wp_presentation.feedback").created();
            Eventually.until(
                    "both commits",
                    () -> compositor.requests("wl_surface.commit").size() >= 2);
            compositor.requests().forEach(request -> beforeTheAnswer.add(request.name()));
            feedback.send("discarded");
        });

        window.show();
        answer.join();

        assertThat(window.isShown()).isTrue();
        assertThat(beforeTheAnswer).contains("wl_surface.attach").doesNotContain("xdg_wm_base.get_xdg_surface");
    }
}
