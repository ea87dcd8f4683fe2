package dev.waylark.rigs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.RealCompositor;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What is injected reaches a bare client, so that a failure elsewhere is not the injection's. */
@OnCompositors(width = EveryCompositorTest.WIDTH, height = EveryCompositorTest.HEIGHT)
class EveryCompositorTest {
    static final int WIDTH = 1920;
    static final int HEIGHT = 1200;

    private static final int KEY_Q = 16;
    private static final int COLOUR = 0x2080f0;

    private RealCompositor compositor;
    private WireClient client;
    private Input input;
    private int seat;

    @BeforeEach
    void fillTheScreen(RealCompositor running) {
        compositor = running;
        input = compositor.input();
        client = Clients.connect(compositor);
        seat = client.bind("wl_seat", compositor.offers("wl_seat", 8) ? 8 : 5);
        Clients.window(client, WIDTH, HEIGHT, 0xff000000 | COLOUR);
        compositor.awaitPixel(5, 5, COLOUR);
    }

    @AfterEach
    void disconnect() {
        client.close();
    }

    /** Were one of these lost, the tests that need it would only be left out there. */
    @Test
    void offersWhatTheTestsCountOn() {
        String globals = switch (compositor.desktop()) {
            case MUTTER ->
                "zwp_primary_selection_device_manager_v1 zwp_text_input_manager_v3 xdg_activation_v1 wp_presentation";
            case KWIN ->
                "zwp_primary_selection_device_manager_v1 zwlr_layer_shell_v1 xdg_activation_v1 wp_fractional_scale_manager_v1";
            case WESTON -> "zwp_input_timestamps_manager_v1 zwp_text_input_manager_v1 wp_presentation";
            case SWAY ->
                "zwp_primary_selection_device_manager_v1 zwlr_layer_shell_v1 xdg_activation_v1 zwlr_output_manager_v1";
        };
        assertThat(globals.split(" ")).allMatch(global -> compositor.offers(global, 1));
    }

    @Test
    void pointsClicksAndScrolls() {
        pointAt(200, 120, 1);
        input.moveBy(-10, 5);
        awaitPointer(190, 125);
        input.click(Input.RIGHT);
        assertThat(Clients.await(client, "wl_pointer.button")).endsWith(Input.RIGHT, 1);
        input.scroll(0, -1);
        boolean fine = compositor.offers("wl_seat", 8);
        assertThat(Clients.await(client, fine ? "wl_pointer.axis_value120" : "wl_pointer.axis_discrete"))
                .containsExactly(0, fine ? -120 : -1);
    }

    @Test
    void typesAndChangesTheLayout() {
        Clients.create(client, seat, "get_keyboard", "wl_keyboard");
        Clients.await(client, "wl_keyboard.enter");
        input.tap(KEY_Q);
        assertThat(Clients.await(client, "wl_keyboard.key")).endsWith(KEY_Q, 1);
        input.layout("fr");
        if (compositor.can(Ability.ANY_LAYOUT)) {
            Eventually.until("a French keymap", () -> {
                input.tap(KEY_Q);
                return client.roundtrip().stream().anyMatch(EveryCompositorTest::isFrench);
            });
        } else {
            Eventually.until(
                    "the third layout",
                    () -> Clients.await(client, "wl_keyboard.modifiers")
                            .getLast()
                            .equals(2));
        }
    }

    @Test
    @Needs(abilities = Ability.FINE_SCROLL)
    void scrollsByPartOfADetent() {
        pointAt(200, 120, 1);
        input.scrollFinely(0, 60);
        assertThat(Clients.await(client, "wl_pointer.axis_value120")).containsExactly(0, 60);
    }

    @Test
    @Needs(abilities = Ability.TOUCH)
    void touches() {
        Clients.create(client, seat, "get_touch", "wl_touch");
        client.roundtrip();
        input.touchDown(0, 300, 200);
        assertThat(Clients.await(client, "wl_touch.down")).endsWith(300.0, 200.0);
        input.touchMove(0, 320, 210);
        assertThat(Clients.await(client, "wl_touch.motion")).endsWith(320.0, 210.0);
        input.touchUp(0);
        Clients.await(client, "wl_touch.up");
    }

    @Test
    @Needs(abilities = Ability.SCALE)
    void scales() {
        client.bind("wl_output", 2);
        client.roundtrip();
        compositor.scale(2);
        Eventually.until(
                "the scale", () -> Clients.await(client, "wl_output.scale").equals(List.of(2)));
        client.close();
        client = Clients.connect(compositor);
        seat = client.bind("wl_seat", 5);
        Clients.window(client, WIDTH / 2, HEIGHT / 2, 0xffff0000);
        assertThat(compositor.awaitPixel(WIDTH - 50, HEIGHT - 50, 0xff0000).getWidth())
                .isEqualTo(WIDTH);
        pointAt(200, 120, 2);
    }

    private static boolean isFrench(WireClient.Event event) {
        if (!event.name().equals("wl_keyboard.keymap")) {
            return false;
        }
        try (var file = (Descriptor) event.arguments().get(1)) {
            return new String(file.readAll(), UTF_8).contains("French");
        }
    }

    private void pointAt(int x, int y, double scale) {
        Clients.create(client, seat, "get_pointer", "wl_pointer");
        client.roundtrip();
        input.moveTo(x + 50, y + 50);
        input.moveTo(x, y);
        awaitPointer(x / scale, y / scale);
    }

    private void awaitPointer(double x, double y) {
        Eventually.until("the pointer at " + x + ", " + y, () -> {
            List<Object> motion = Clients.await(client, "wl_pointer.motion");
            return Math.hypot((Double) motion.get(1) - x, (Double) motion.get(2) - y) < 1;
        });
    }
}
