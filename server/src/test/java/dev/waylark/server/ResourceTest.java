package dev.waylark.server;

import static dev.waylark.server.RawClient.DISPLAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import dev.waylark.server.RawClient.Event;
import dev.waylark.server.protocol.wayland.WlCompositorResource;
import dev.waylark.server.protocol.wayland.WlDataDeviceResource;
import dev.waylark.server.protocol.wayland.WlDataOfferResource;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlOutputResource.Mode;
import dev.waylark.server.protocol.wayland.WlPointerResource;
import dev.waylark.server.protocol.wayland.WlRegionResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;

class ResourceTest extends ServerRig {
    private final List<String> log = new CopyOnWriteArrayList<>();

    @Test
    void anObjectInheritsItsVersionAndItsDestructorFreesItsId() {
        var compositors = offer(WlCompositorResource.INTERFACE);
        RawClient client = connect();
        WlCompositorResource compositor = compositors.bind(client, 4);
        int id = client.create(compositor.id(), 0);
        client.roundtrip();
        WlSurfaceResource surface = ask(() -> compositor.client().resources(WlSurfaceResource.INTERFACE))
                .getFirst();
        var listener = new WlSurfaceResource.Listener() {
            @Override
            public void destroy() {
                log.add("request, destroyed: " + surface.isDestroyed());
            }
        };
        onServer(() -> {
            surface.setListener(listener);
            surface.onDestroy(() -> log.add("action"));
            assertThat(surface.listener(WlSurfaceResource.Listener.class)).isSameAs(listener);
            assertThat(surface.listener(String.class)).isNull();
        });
        client.next();
        client.request(id, 0);

        Event deleted = client.next();
        assertThat(List.of(deleted.object(), deleted.opcode(), deleted.word(0))).containsExactly(DISPLAY, 1, id);
        onServer(() -> surface.onDestroy(() -> log.add("late action")));
        assertThat(log).containsExactly("request, destroyed: false", "action", "late action");
        assertThat(surface.version()).isEqualTo(4);
        assertThat(surface).hasToString("wl_surface#" + id);
    }

    @Test
    void anEventThatTheClientCouldNotTakeIsLeftOut() {
        var outputs = offer(WlOutputResource.INTERFACE);
        var surfaces = offer(WlSurfaceResource.INTERFACE);
        RawClient client = connect();
        WlOutputResource old = outputs.bind(client, 1);
        WlOutputResource released = outputs.bind(client);
        WlSurfaceResource surface = surfaces.bind(client);
        client.request(released.id(), 0);
        client.roundtrip();
        onServer(() -> {
            old.scale(2);
            released.scale(2);
            surface.enter(released);
            surface.enter(old);
        });

        assertThat(client.roundtrip()).singleElement().matches(event -> event.word(0) == old.id());
    }

    @Test
    void aBadArgumentThrowsAndSendsNothing() {
        var outputs = offer(WlOutputResource.INTERFACE);
        var pointers = offer(WlPointerResource.INTERFACE);
        WlSurfaceResource foreign = offer(WlSurfaceResource.INTERFACE).bind(bystander);
        RawClient client = connect();
        WlOutputResource output = outputs.bind(client);
        WlPointerResource pointer = pointers.bind(client);
        onServer(() -> {
            assertThatNullPointerException()
                    .isThrownBy(() -> output.name(null))
                    .withMessage("wl_output.name: name must not be null");
            assertThatNullPointerException().isThrownBy(() -> output.mode(null, 1, 1, 1));
            assertThatIllegalArgumentException().isThrownBy(() -> output.name("a\0"));
            assertThatIllegalArgumentException().isThrownBy(() -> output.name("n".repeat(4084)));
            assertThatIllegalArgumentException().isThrownBy(() -> pointer.motion(0, Double.NaN, 0));
            assertThatIllegalArgumentException().isThrownBy(() -> pointer.motion(0, 0, 1 << 23));
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> pointer.leave(1, foreign))
                    .withMessageContaining("another client");
            output.name("n".repeat(4083));
            output.name("a");
        });

        List<Event> events = client.roundtrip();
        assertThat(events).map(event -> event.text(0)).containsExactly("n".repeat(4083), "a");
        assertThat(events.getLast().body().array()).as("the padding").endsWith('a', 0, 0, 0);
    }

    @Test
    void requestsThatCrossADestructionByTheServerAreIgnored() {
        var compositors = offer(
                WlCompositorResource.INTERFACE,
                each -> each.setListener(new WlCompositorResource.Listener() {
                    @Override
                    public void createRegion(WlRegionResource id) {
                        log.add("created");
                        each.destroy();
                    }
                }));
        RawClient client = connect();
        int compositor = compositors.bind(client).id();
        client.create(compositor, 1);
        client.request(client.create(compositor, 1), 1, 0, 0, 1, 1);
        client.roundtrip();

        assertThat(log).containsExactly("created");
    }

    @Test
    void aServersIdIsUsedAgainOnlyWhenTheClientHasLetGoOfIt() {
        var devices = offer(WlDataDeviceResource.INTERFACE);
        RawClient client = connect();
        WlDataDeviceResource device = devices.bind(client);
        WlDataOfferResource first = ask(device::dataOffer);
        onServer(first::destroy);
        onServer(device::dataOffer);
        onServer(() -> device.selection(first));
        client.request(first.id(), 2);
        assertThat(client.roundtrip()).map(event -> event.word(0)).containsExactly(0xff000000, 0xff000001, 0);

        assertThat(ask(device::dataOffer).id()).isEqualTo(0xff000000);
    }

    @Test
    void aTypedErrorDropsTheClientOnceTheListenerHasReturned() {
        var surfaces = offer(WlSurfaceResource.INTERFACE, surface -> {
            surface.onDestroy(() -> log.add("destroyed"));
            surface.client().onDisconnect(() -> log.add(surface.client().error().orElseThrow()));
            surface.setListener(new WlSurfaceResource.Listener() {
                @Override
                public void setBufferScale(int scale) {
                    surface.postError(WlSurfaceResource.Error.INVALID_SIZE, "first");
                    surface.postError(WlSurfaceResource.Error.INVALID_SCALE, "second");
                    log.add("returning");
                }
            });
        });
        RawClient client = connect();
        int id = surfaces.bind(client).id();
        client.request(id, 8, 0);
        client.request(id, 8, 0);

        client.isDropped(id, 2, "first");
        bystander.roundtrip();
        assertThat(log).containsExactly("returning", "destroyed", "wl_surface#" + id + ": error 2: first");
    }

    @Test
    void aListenerThatThrowsCostsOnlyItsClientWhichLearnsNoSecret() {
        var secret = new IllegalStateException("secret");
        var outputs = offer(WlOutputResource.INTERFACE, output -> {
            output.onDestroy(() -> {
                throw secret;
            });
            output.onDestroy(() -> log.add("destroyed"));
            throw secret;
        });
        RawClient client = connect();
        client.bind(outputs.global().name(), WlOutputResource.INTERFACE, 1);

        client.isDropped(DISPLAY, IMPLEMENTATION, "the server failed in wl_registry.bind");
        bystander.roundtrip();
        assertThat(log).containsExactly("destroyed");
        assertThat(exceptions).containsExactly(secret, secret);
        exceptions.clear();
    }

    @Test
    void whatAClientWroteBeforeItLeftIsHandledAndThenAllOfItIsGarbage() throws InterruptedException {
        var surfaces = offer(
                WlSurfaceResource.INTERFACE,
                surface -> surface.setListener(new WlSurfaceResource.Listener() {
                    @Override
                    public void commit() {
                        log.add("commit");
                        surface.preferredBufferScale(1);
                    }
                }));
        RawClient client = connect();
        var surface = new WeakReference<>(surfaces.bind(client));
        var peer = new WeakReference<>(surface.get().client());
        for (int i = 0; i < 10_000; i++) {
            client.request(surface.get().id(), 6);
        }
        client.flush();
        client.close();
        while (ask(server::clients).size() > 1) {
            Thread.sleep(1);
        }

        assertThat(log).hasSize(10_000);
        System.gc();
        assertThat(peer.get()).isNull();
        assertThat(surface.get()).isNull();
    }

    @Test
    void anEventOfNumbersAllocatesNothing() {
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        WlPointerResource pointer = offer(WlPointerResource.INTERFACE).bind(bystander);
        long bytes = 0;
        for (int round = 0; round < 3; round++) {
            bytes = ask(() -> {
                long before = threads.getCurrentThreadAllocatedBytes();
                for (int i = 0; i < 1000; i++) {
                    pointer.motion(i, 1.5, 2.5);
                }
                return threads.getCurrentThreadAllocatedBytes() - before;
            });
            assertThat(bystander.roundtrip()).hasSize(1000);
        }
        assertThat(bytes).isLessThan(1000);
    }

    @Test
    void enumsKeepAndPrintWhatTheyDoNotKnow() {
        assertThat(Mode.of(1)).isSameAs(Mode.CURRENT);
        assertThat(Mode.CURRENT.or(Mode.PREFERRED))
                .isEqualTo(Mode.of(3))
                .hasToString("CURRENT|PREFERRED")
                .matches(Mode::isKnown);
        assertThat(Mode.of(0x41)).hasToString("CURRENT|0x40").matches(mode -> !mode.isKnown());
        assertThat(WlOutputResource.Transform.of(9)).hasToString("0x9").isNotEqualTo(Mode.of(9));
    }
}
