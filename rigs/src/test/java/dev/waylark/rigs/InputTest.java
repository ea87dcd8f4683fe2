package dev.waylark.rigs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.testing.internal.real.Weston;
import java.util.List;
import org.junit.jupiter.api.Test;

class InputTest {
    private static final int KEY_ESC = 1;
    private static final int KEY_Q = 16;
    private static final int KEY_LEFTSHIFT = 42;
    private static final int KEY_RIGHTALT = 100;

    @Test
    void reachesAWindowOnSway() {
        try (var sway = Sway.builder().scale(2).layout("de").start()) {
            drive(sway, 1);
        }
    }

    @Test
    void reachesAWindowOnWeston() {
        try (var weston = Weston.builder().size(400, 300).scale(2).layout("de").start()) {
            drive(weston, 2);
        }
    }

    private static void drive(RealCompositor compositor, int stepsPerLogicalPixel) {
        Input input = compositor.input();
        try (var client = Clients.connect(compositor)) {
            int seat = client.bind("wl_seat", 5);
            Clients.window(client, 400, 300, 0xff2080f0);
            Clients.create(client, seat, "get_pointer", "wl_pointer");
            Clients.create(client, seat, "get_keyboard", "wl_keyboard");
            assertThat(keymap(client)).contains("German");
            Clients.await(client, "wl_keyboard.enter");
            compositor.awaitPixel(5, 5, 0x2080f0);

            input.moveTo(100, 100);
            input.moveTo(200, 120);
            awaitMotion(client, 100, 60);
            input.moveBy(-10 * stepsPerLogicalPixel, 5 * stepsPerLogicalPixel);
            awaitMotion(client, 90, 65);
            input.click(Input.RIGHT);
            assertThat(Clients.await(client, "wl_pointer.button")).endsWith(Input.RIGHT, 1);
            input.scroll(1, -1);
            assertThat(Clients.await(client, "wl_pointer.axis_discrete")).containsExactly(1, 1);
            assertThat(Clients.await(client, "wl_pointer.axis_discrete")).containsExactly(0, -1);

            input.tap(KEY_ESC);
            assertThat(Clients.await(client, "wl_keyboard.key")).endsWith(KEY_ESC, 1);
            assertThat(modifiersWhileTyping(client, input, KEY_LEFTSHIFT)).isEqualTo(1);
            assertThat(modifiersWhileTyping(client, input, KEY_RIGHTALT)).isEqualTo(128);

            input.layout("fr");
            assertThat(keymap(client)).contains("French");
            assertThat(modifiersWhileTyping(client, input, KEY_RIGHTALT)).isEqualTo(128);
        }
    }

    private static String keymap(WireClient client) {
        try (var file = (Descriptor) Clients.await(client, "wl_keyboard.keymap").get(1)) {
            return new String(file.readAll(), UTF_8).replaceAll("(?s).*name\\[Group1]=(\"[^\"]*\").*", "$1");
        }
    }

    private static void awaitMotion(WireClient client, double x, double y) {
        Eventually.passes(
                () -> assertThat(Clients.await(client, "wl_pointer.motion")).endsWith(x, y));
    }

    private static Object modifiersWhileTyping(WireClient client, Input input, int modifier) {
        input.tap(modifier, KEY_Q);
        Object depressed = 0;
        while (true) {
            var event = client.next();
            if (event.name().equals("wl_keyboard.modifiers")) {
                depressed = event.arguments().get(1);
            } else if (event.name().equals("wl_keyboard.key")
                    && event.arguments().subList(2, 4).equals(List.of(KEY_Q, 1))) {
                return depressed;
            }
        }
    }
}
