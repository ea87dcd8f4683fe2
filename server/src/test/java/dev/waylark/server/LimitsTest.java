package dev.waylark.server;

import static dev.waylark.server.RawClient.DISPLAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waylark.server.RawClient.Event;
import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.protocol.wayland.WlCompositorResource;
import dev.waylark.server.protocol.wayland.WlDataDeviceResource;
import dev.waylark.server.protocol.wayland.WlKeyboardResource;
import dev.waylark.server.protocol.wayland.WlKeyboardResource.KeymapFormat;
import dev.waylark.server.protocol.wayland.WlPointerResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class LimitsTest extends ServerRig {
    @Test
    void objectsUpToTheLimitAreServedAndIdsThatAreUsedAgainCostNothing() {
        var compositors = offer(WlCompositorResource.INTERFACE);
        onServer(() -> server.setObjectLimit(8));
        RawClient client = connect();
        int compositor = compositors.bind(client).id();
        int region = client.create(compositor, 1);
        for (int i = 0; i < 100; i++) {
            client.request(region, 0);
            client.request(compositor, 1, region);
        }
        client.create(compositor, 1);
        client.roundtrip();

        assertThat(client.create(compositor, 1)).isEqualTo(9);
        client.isDropped(DISPLAY, NO_MEMORY, "more objects than the limit of 8");
    }

    @Test
    void theDefaultLimitOfObjectsHolds() {
        var compositors = offer(WlCompositorResource.INTERFACE);
        RawClient client = connect();
        int compositor = compositors.bind(client).id();
        for (int i = 0; i < 262_144; i++) {
            client.create(compositor, 1);
        }

        client.isDropped(DISPLAY, NO_MEMORY, "limit of 262144");
    }

    @Test
    void objectsThatTheServerCreatesCountToo() {
        var devices = offer(WlDataDeviceResource.INTERFACE);
        onServer(() -> server.setObjectLimit(6));
        RawClient client = connect();
        WlDataDeviceResource device = devices.bind(client);

        assertThat(ask(() -> List.of(
                        device.dataOffer().isDestroyed(), device.dataOffer().isDestroyed())))
                .containsExactly(false, true);
        client.isDropped(DISPLAY, NO_MEMORY, "limit of 6");
    }

    @Test
    void descriptorsThatNoRequestClaimsAreLimited() {
        RawClient client = connect();
        try (var file = ServerFd.ofBytes(new byte[1])) {
            for (int i = 0; i < 1024; i++) {
                client.create(DISPLAY, 0, file);
                client.flush();
            }
            client.roundtrip();
            client.create(DISPLAY, 0, file);
        }

        client.isDropped(DISPLAY, NO_MEMORY, "more descriptors than the limit of 1024");
    }

    @Test
    void poolsCountAsDescriptorsUntilTheyAreDestroyed() {
        onServer(() -> ServerShm.offer(server));
        onServer(() -> server.setDescriptorLimit(3));
        RawClient client = connect();
        int shm = client.bind(1, WlShmResource.INTERFACE, 1);
        try (var file = ServerFd.ofBytes(new byte[4])) {
            for (int i = 0; i < 10; i++) {
                int pool = client.create(shm, 0, file, 4);
                if (i >= 3) {
                    client.request(pool, 1);
                }
                client.roundtrip();
            }
            client.create(shm, 0, file, 4);
        }

        client.isDropped(DISPLAY, NO_MEMORY, "limit of 3");
    }

    @Test
    void aClientThatNeverReadsFindsWholeEventsAndThenItsError() {
        var pointers = offer(WlPointerResource.INTERFACE);
        RawClient client = connect();
        WlPointerResource pointer = pointers.bind(client);
        int highest = ask(() -> {
            int backlog = 0;
            for (int time = 0; pointer.client().isConnected(); time++) {
                backlog = Math.max(backlog, pointer.client().backlog());
                pointer.motion(time, 1, 2);
            }
            return backlog;
        });
        bystander.roundtrip();

        assertThat(highest).isBetween((1 << 20) - 20, 1 << 20);
        assertThat(ask(pointer::isDestroyed)).isTrue();
        assertThat(pointer.client().error())
                .hasValue("wl_display#1: error 2: more unread events than the limit of 1048576 bytes");
        List<Event> events = client.readToTheEnd();
        assertThat(events.removeLast().word(1)).isEqualTo(NO_MEMORY);
        events.removeIf(event -> event.object() == DISPLAY);
        assertThat(events.getLast().word(0)).isEqualTo(events.size() - 1).isGreaterThan(1000);
    }

    @Test
    void aClientThatAsksAndNeverReadsIsDropped() {
        onServer(() -> server.setBacklogLimit(5000));
        RawClient client = connect();
        for (int i = 0; i < 200_000; i++) {
            client.request(DISPLAY, 0, 3);
        }
        client.flush();

        client.isDropped(DISPLAY, NO_MEMORY, "limit of 5000 bytes");
    }

    @Test
    void aSlowClientGetsEveryEventAndDescriptorInOrder() {
        var keyboards = offer(WlKeyboardResource.INTERFACE);
        RawClient client = connect();
        WlKeyboardResource keyboard = keyboards.bind(client);
        onServer(() -> {
            for (int i = 0; i < 30_000; i++) {
                if (i % 1000 < 30) {
                    try (var keymap = ServerFd.ofBytes(new byte[] {(byte) i})) {
                        keyboard.keymap(KeymapFormat.XKB_V1, keymap, i);
                    }
                } else {
                    keyboard.modifiers(0, i, 0, 0, 0);
                }
            }
        });
        assertThat(ask(keyboard.client()::backlog)).isPositive();

        client.next();
        for (int i = 0; i < 30_000; i++) {
            Event event = client.next();
            assertThat(event.word(1)).isEqualTo(i);
            if (event.opcode() == 0) {
                try (OpenFd keymap = client.inbox.nextFd()) {
                    assertThat(ServerFdTest.firstByte(keymap)).isEqualTo((byte) i);
                }
            }
        }
    }

    @Test
    void descriptorsThatWaitToBeSentAreLimited() {
        var keyboards = offer(WlKeyboardResource.INTERFACE);
        onServer(() -> server.setDescriptorLimit(5));
        RawClient client = connect();
        WlKeyboardResource keyboard = keyboards.bind(client);
        onServer(() -> {
            while (keyboard.client().backlog() < 100_000) {
                keyboard.repeatInfo(1, 1);
            }
            try (var keymap = ServerFd.ofBytes(new byte[1])) {
                for (int i = 0; i < 6; i++) {
                    keyboard.keymap(KeymapFormat.XKB_V1, keymap, 1);
                }
            }
        });

        client.isDropped(DISPLAY, NO_MEMORY, "more descriptors than the limit of 5");
    }

    @Test
    void oneClientTooManyIsToldSo() {
        onServer(() -> server.setClientLimit(2));
        connect();

        connectSilently().isDropped(DISPLAY, NO_MEMORY, "more clients than the limit of 2");
    }

    @Test
    void aProcessThatIsOutOfDescriptorsServesItsClientsAndLetsNewOnesInLater() throws Exception {
        String usual = limitOpenFiles("");
        List<ServerFd> hoard = new ArrayList<>(List.of(ServerFd.ofBytes(new byte[0])));
        limitOpenFiles("=1000:");
        try {
            onServer(() -> {
                connectSilently();
                try {
                    while (true) {
                        hoard.add(ServerFd.duplicate(hoard.getFirst().number()));
                    }
                } catch (UncheckedIOException full) {
                    // Now the connection cannot be accepted.
                }
            });
            for (int i = 0; i < 5; i++) {
                bystander.roundtrip();
            }
        } finally {
            hoard.forEach(ServerFd::close);
            limitOpenFiles("=" + usual + ":");
        }

        clients.getLast().roundtrip();
        assertThat(exceptions.removeFirst()).hasMessageStartingWith("accept: ");
    }

    /** Sets this process's soft limit or, given nothing, returns it. */
    private static String limitOpenFiles(String setting) throws IOException, InterruptedException {
        String pid = "--pid=" + ProcessHandle.current().pid();
        Process prlimit =
                new ProcessBuilder("prlimit", pid, "--nofile" + setting, "--output=SOFT", "--noheadings").start();
        assertThat(prlimit.waitFor()).isZero();
        return new String(prlimit.getInputStream().readAllBytes(), StandardCharsets.US_ASCII).strip();
    }

    @Test
    void aLimitMustLeaveRoom() {
        onServer(() -> {
            assertThatIllegalArgumentException().isThrownBy(() -> server.setObjectLimit(0));
            assertThatIllegalArgumentException().isThrownBy(() -> server.setBacklogLimit(Integer.MAX_VALUE));
        });
    }
}
