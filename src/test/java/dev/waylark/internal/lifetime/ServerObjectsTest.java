package dev.waylark.internal.lifetime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.EventQueue;
import dev.waylark.Rig;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataDeviceManager;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.rigs.Resource;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Objects that the compositor creates, and the two races around them that end a C client's connection. */
class ServerObjectsTest extends Rig {
    private final List<WlDataDevice.Event> events = log();

    private WlDataOffer lastOffer() {
        display.roundtrip();
        return ((WlDataDevice.Event.DataOffer) events.getLast()).id();
    }

    private WlDataDevice device(int version) {
        WlDataDevice device = dataDevice(version);
        device.onEvent(events::add);
        return device;
    }

    @Test
    void aChildHasItsParentsVersionAndQueueAndLosesNoEvent() {
        List<Object> heard = log();
        EventQueue queue = display.createQueue("clipboard");
        WlDataDevice device = queue.bind(WlDataDeviceManager.INTERFACE, 2).getDataDevice(seat);
        device.setListener(new WlDataDevice.Listener() {
            @Override
            public void dataOffer(WlDataOffer offer) {
                heard.addAll(List.of(offer.version(), offer.queue()));
                offer.onEvent(heard::add);
            }
        });
        Resource peer = peer(device);
        compositor.batch(() -> peer.create("data_offer").send("offer", "text/plain"));
        queue.roundtrip();

        assertThat(heard).containsExactly(2, queue, new WlDataOffer.Event.Offer("text/plain"));
    }

    @Test
    void aChildThatNoListenerSawIsDestroyed() {
        Resource offer = peer(dataDevice(3)).create("data_offer");
        int live = display.statistics().liveObjects();
        dispatchUntil(offer::isDestroyed);

        assertThat(display.statistics().liveObjects()).isEqualTo(live);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void anOfferThatCrossesTheClosingOfItsDevice(int version) {
        WlDataDevice closing = device(version);
        Resource other = peer(device(version));
        Resource peer = peer(closing);
        Resource crossed = peer.create("data_offer");
        peer.send("selection", crossed);
        // libwayland accepts this one's id only if it has seen the one before.
        Resource next = other.create("data_offer");
        closing.close();

        assertThat(lastOffer().id()).isEqualTo(next.id());
        assertThat(events).hasSize(1);
        dispatchUntil(crossed::isDestroyed);
    }

    @Test
    void anOfferThatIsQueuedWhenItsDeviceClosesIsNotLeaked() {
        EventQueue reader = display.createQueue("reader");
        int live = display.statistics().liveObjects();
        WlDataDevice device = device(3);
        Resource offer = peer(device).create("data_offer");
        reader.roundtrip();
        device.close();
        dispatchUntil(offer::isDestroyed);
        display.roundtrip();

        assertThat(events).isEmpty();
        assertThat(display.statistics().liveObjects()).as("the manager alone").isEqualTo(live + 1);
    }

    @Test
    void anEventThatNamesAnOfferJustClosed() {
        Resource device = peer(device(3));
        Resource peer = device.create("data_offer");
        WlDataOffer offer = lastOffer();
        device.send("selection", peer);
        offer.destroy();
        assertThat(offer.isClosed()).isTrue();
        display.roundtrip();

        assertThat(events.getLast()).isEqualTo(new WlDataDevice.Event.Selection(null));
        assertThat(peer.isDestroyed()).as("destroyed within one roundtrip").isTrue();
    }

    @Test
    void theCompositorMayReuseAnOffersIdAtOnce() {
        Resource device = peer(device(3));
        Resource first = device.create("data_offer");
        first.onDestroy(() -> device.create("data_offer"));
        WlDataOffer offer = lastOffer();
        offer.close();

        WlDataOffer second = lastOffer();
        assertThat(second).isNotSameAs(offer);
        assertThat(second.isClosed()).isFalse();
    }

    @Test
    void offersOfAClosedQueueEndThroughTheDefaultOne() {
        EventQueue queue = display.createQueue("clipboard");
        int live = display.statistics().liveObjects();
        WlDataDevice device = queue.bind(WlDataDeviceManager.INTERFACE, 3).getDataDevice(seat);
        device.onEvent(events::add);
        Resource peer = peer(device);
        Resource delivered = peer.create("data_offer");
        queue.roundtrip();
        Resource queued = peer.create("data_offer");
        display.roundtrip();
        Resource unread = peer.create("data_offer");
        unread.send("offer", "text/plain");
        queue.close();

        dispatchUntil(() -> Stream.of(delivered, queued, unread).allMatch(Resource::isDestroyed));
        display.roundtrip();
        assertThat(events).hasSize(1);
        assertThat(display.statistics().liveObjects()).isEqualTo(live);
    }
}
