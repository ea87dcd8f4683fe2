package dev.waylark.rigs;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptedCompositorTest {
    private final ScriptedCompositor compositor = ScriptedCompositor.start();
    private final WireClient client = Clients.connect(compositor);

    @AfterEach
    void stop() {
        client.close();
        compositor.close();
        assertThat(Path.of(compositor.socket()).getParent()).doesNotExist();
    }

    private Resource bound(String interfaceName, int version) {
        compositor.advertise(interfaceName);
        client.bind(interfaceName, version);
        client.roundtrip();
        return compositor.awaitObject(interfaceName);
    }

    @Test
    void recordsRequestsWithNamedArgumentsAndHandsEachOutOnce() {
        compositor.advertise("wl_compositor");
        int surface = Clients.surface(client);
        client.request(surface, "damage", 1, -2, 3, 4);
        client.request(surface, "attach", null, 0, 0);
        client.request(surface, "damage", 5, 6, 7, 8);
        client.connection().flush();

        assertThat(compositor.await("wl_surface.damage"))
                .hasToString("wl_surface#" + surface + ".damage(x=1, y=-2, width=3, height=4)");
        assertThat(compositor.await("wl_surface.damage").getInt("height")).isEqualTo(8);
        assertThat(compositor.await("wl_surface.attach").getObject("buffer")).isNull();
        assertThat(compositor.awaitObject("wl_surface").version()).isEqualTo(4);
        assertThatThrownBy(() -> compositor.await("wl_surface.comit")).hasMessageContaining("wl_surface.commit");
    }

    @Test
    void globalsComeAndGo() {
        bound("wl_shm", 1);
        var output = compositor.advertise("wl_output", 3);
        assertThat(client.next().arguments()).containsExactly(output.name(), "wl_output", 3);

        output.remove();
        client.bind("wl_output", 3);
        assertThat(Clients.eventNames(client)).containsExactly("wl_registry.global_remove");
        assertThat(output.resources()).isEmpty();
    }

    @Test
    void reusesTheServerIdThatWasFreedLast() {
        Resource seat = bound("wl_seat", 1);
        Resource manager = bound("wl_data_device_manager", 3);
        client.request(manager.id(), "get_data_device", client.newId("wl_data_device"), seat.id());
        client.roundtrip();
        Resource device = compositor.awaitObject("wl_data_device");
        Resource first = device.create("data_offer");
        Resource second = device.create("data_offer");
        client.roundtrip();
        client.request(first.id(), "destroy");
        client.request(second.id(), "destroy");
        client.roundtrip();

        assertThat(first.id()).isEqualTo(0xff000000);
        assertThat(device.create("data_offer").id()).isEqualTo(second.id());
        assertThatThrownBy(() -> first.send("offer", "text/plain")).hasMessageContaining("destroyed");
    }

    @Test
    void eachOfManyDescriptorsArrivesWithItsOwnEvent() {
        Resource seat = bound("wl_seat", 1);
        Clients.create(client, seat.id(), "get_keyboard", "wl_keyboard");
        client.roundtrip();
        Resource keyboard = compositor.awaitObject("wl_keyboard");
        compositor.batch(() -> {
            for (int i = 0; i < 100; i++) {
                try (var file = Descriptor.memory(new byte[] {(byte) i})) {
                    keyboard.send("keymap", 1, file, i);
                }
            }
        });
        for (int i = 0; i < 100; i++) {
            try (var file = (Descriptor) client.next().arguments().get(1)) {
                assertThat(file.readAll()).containsExactly(i);
            }
        }
    }

    @Test
    void aHandlerCanFillAPipe() {
        Resource shm = bound("wl_shm", 1);
        compositor.closeReceivedFds(true);
        compositor.on("wl_shm.create_pool", request -> request.getFd("fd").write("hello".getBytes(UTF_8)));
        try (var pipe = Descriptor.pipe()) {
            client.request(shm.id(), "create_pool", client.newId("wl_shm_pool"), pipe.writer(), 1);
            pipe.writer().close();
            client.roundtrip();
            assertThat(pipe.reader().readAll()).asString(UTF_8).isEqualTo("hello");
        }
    }

    @Test
    void refusesEventsThatNoCompositorWouldSendUnlessAsked() {
        Resource seat = bound("wl_seat", 1);
        assertThatThrownBy(() -> seat.send("name", "a")).hasMessageContaining("too new");
        assertThatThrownBy(() -> seat.send("capabilities")).hasMessageContaining("[capabilities]");
        assertThatThrownBy(() -> seat.send("capabilities", 1.5)).hasMessageContaining("does not fit");

        seat.sendUnchecked("name", (Object) new byte[] {'a', (byte) 0xff});
        assertThat(client.next().arguments()).containsExactly("a\ufffd");
        seat.sendUnknownOpcode();
        assertThatThrownBy(client::next).hasMessageContaining("unknown opcode");
        seat.sendShort("capabilities");
        assertThatThrownBy(client::next).hasMessageContaining("is missing");
        seat.postError("missing_capability", "no touch here");
        assertThatThrownBy(client::next).hasMessageContaining(seat.id() + ", 0, no touch here");
        seat.cutOff("capabilities", 1);
        assertThatThrownBy(client::next).hasMessageContaining("hung up");
    }

    @Test
    void aPauseInAHandlerStopsAtThatRequest() {
        compositor.advertise("wl_compositor");
        compositor.on("wl_surface.commit", request -> request.client().pauseReading());
        int surface = Clients.surface(client);
        client.request(surface, "commit");
        client.request(surface, "destroy");
        client.connection().flush();

        Client peer = compositor.await("wl_surface.commit").client();
        assertThat(compositor.requests("wl_surface.destroy")).isEmpty();
        peer.resumeReading();
        assertThat(compositor.await("wl_surface.destroy").target().isDestroyed())
                .isTrue();
    }

    @Test
    void keepsEventsForASlowClientOrDropsItAtALimit() {
        Resource seat = bound("wl_seat", 1);
        for (int i = 0; i < 50_000; i++) {
            seat.send("capabilities", i);
        }
        assertThat(seat.client().backlog()).isPositive();
        assertThat(client.roundtrip())
                .hasSize(50_000)
                .last()
                .extracting(WireClient.Event::arguments)
                .isEqualTo(List.of(49_999));

        seat.client().limitBacklog(4096);
        seat.client().sendRaw(new byte[8 << 20]);
        seat.client().awaitDisconnect();
        assertThat(seat.isDestroyed()).isTrue();
    }

    @Test
    void aSoakLeavesNothingBehind() {
        Resource shm = bound("wl_shm", 1);
        compositor.recordRequests(false);
        compositor.clearRequests();
        int fds = Meters.openFds();
        long before = compositor.requestCount();
        try (var file = Descriptor.memory(new byte[4])) {
            for (int i = 1; i <= 5_000; i++) {
                int pool = client.newId("wl_shm_pool");
                client.request(shm.id(), "create_pool", pool, file, 4);
                client.request(pool, "destroy");
                if (i % 100 == 0) {
                    client.roundtrip();
                }
            }
        }
        for (int i = 0; i < 200; i++) {
            try (var other = Clients.connect(compositor)) {
                other.roundtrip();
            }
        }
        Eventually.until("the others to go", () -> compositor.clients().size() == 1);

        assertThat(compositor.requestCount() - before).isEqualTo(10_000 + 50 + 200);
        assertThat(compositor.requests()).isEmpty();
        assertThat(shm.client().objects()).hasSize(3);
        assertThat(Meters.openFds()).isLessThanOrEqualTo(fds + 2);
    }

    @Test
    void aHandlerThatThrowsFailsTheTest() {
        compositor.on("wl_display.sync", request -> assertThat(1).isEqualTo(2));
        client.roundtrip();
        assertThatThrownBy(compositor::close).isInstanceOf(AssertionError.class).hasMessageContaining("sync");
    }

    @Test
    void learnsMoreProtocolsFromFiles(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("echo.xml"), """
                <protocol name="echo"><interface name="echo" version="1">
                  <request name="say"><arg name="x" type="fixed"/><arg name="data" type="array"/></request>
                  <event name="said"><arg name="x" type="fixed"/><arg name="data" type="array"/></event>
                </interface></protocol>""");
        try (var echo = ScriptedCompositor.start(file);
                var caller = new WireClient(Catalog.bundled().with(List.of(file)), echo.socket())) {
            echo.advertise("echo");
            echo.on("echo.say", say -> say.target().send("said", say.getFixed("x"), say.getArray("data")));
            caller.request(caller.bind("echo", 1), "say", -1.25, new byte[] {1, 2, 3, 4, 5});
            assertThat(caller.next().arguments()).containsExactly(-1.25, new byte[] {1, 2, 3, 4, 5});
        }
    }
}
