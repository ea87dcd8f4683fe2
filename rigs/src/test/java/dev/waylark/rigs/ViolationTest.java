package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waylark.testing.internal.wire.Message;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ViolationTest {
    @RegisterExtension
    final CompositorExtension<ScriptedDesktop> desktop = CompositorExtension.of(ScriptedDesktop::start);

    private static Arguments offence(String report, Consumer<WireClient> act) {
        return arguments(report, act);
    }

    private static void raw(WireClient client, int object, int opcode, byte... body) {
        client.connection().write(Message.around(object, opcode, body), List.of());
    }

    static Stream<Arguments> offences() {
        return Stream.of(
                offence("there is no object 77", c -> raw(c, 77, 0)),
                offence("has no request 9", c -> raw(c, 1, 9)),
                offence("callback is missing", c -> raw(c, 1, 0)),
                offence("new id 0 is not the next free one", c -> raw(c, 1, 0, new byte[4])),
                offence("size of 4100", c -> raw(c, 1, 0, new byte[4092])),
                offence("bytes too many", c -> raw(c, Clients.surface(c), 0, new byte[4])),
                offence(
                        "fd did not arrive",
                        c -> c.connection()
                                .write(
                                        Message.of(c.bind("wl_shm", 1), 0, List.of(c.newId("wl_shm_pool"), 4)),
                                        List.of())),
                offence("new id 9 is not the next free one", c -> c.request(1, "sync", 9)),
                offence("new id 1 belongs to wl_display", c -> c.request(1, "sync", 1)),
                offence("needs version 5", c -> c.request(Clients.surface(c), "offset", 0, 0)),
                offence("must be a wl_buffer", c -> c.request(Clients.surface(c), "attach", 1, 0, 0)),
                offence(
                        "attach: buffer is 50, which is no object",
                        c -> c.request(Clients.surface(c), "attach", 50, 0, 0)),
                offence("at version 99", c -> c.bind("wl_shm", 99)),
                offence("before its configure", c -> {
                    int surface = Clients.surface(c);
                    Clients.toplevel(c, surface, false);
                    Clients.show(c, surface, Clients.buffer(c, 2, 2, 0));
                }),
                offence("does not divide", c -> {
                    int surface = Clients.surface(c);
                    c.request(surface, "set_buffer_scale", 3);
                    Clients.show(c, surface, Clients.buffer(c, 64, 64, 0));
                }));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("offences")
    void endsTheClientAndFailsTheTest(String report, Consumer<WireClient> act) {
        ScriptedCompositor compositor = desktop.get().compositor();
        try (var client = Clients.connect(compositor)) {
            act.accept(client);
            assertThatThrownBy(client::roundtrip).hasMessageContaining(report);
        }
        assertThatThrownBy(compositor::awaitClient)
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(report);
        assertThat(compositor.takeViolations()).hasSize(1);
    }
}
