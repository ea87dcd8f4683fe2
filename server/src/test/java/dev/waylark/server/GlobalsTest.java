package dev.waylark.server;

import static dev.waylark.server.RawClient.REGISTRY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.wayland.WlSeatResource;
import org.junit.jupiter.api.Test;

class GlobalsTest extends ServerRig {
    @Test
    void presentAndLaterClientsHearOfGlobalsThatComeAndGo() {
        ServerGlobal first = offer(WlOutputResource.INTERFACE).global();
        onServer(first::remove);
        onServer(first::remove);
        onServer(() -> server.addGlobal(WlSeatResource.INTERFACE, 5, _ -> {}));
        RawClient late = connectSilently();
        late.create(RawClient.DISPLAY, 1);

        assertThat(bystander.roundtrip()).map(GlobalsTest::spell).containsExactly("1 wl_output", "1 gone", "2 wl_seat");
        assertThat(late.roundtrip())
                .singleElement()
                .matches(event -> spell(event).equals("2 wl_seat") && event.word(4) == 5);
    }

    private static String spell(RawClient.Event event) {
        return event.word(0) + " " + (event.opcode() == 0 ? event.text(1) : "gone");
    }

    @Test
    void aBindThatCrossesTheRemovalGetsAnObjectThatDoesNothing() {
        var seats = offer(WlSeatResource.INTERFACE);
        RawClient client = connect();
        onServer(seats.global()::remove);
        int seat = client.bind(1, WlSeatResource.INTERFACE, 5);
        client.request(client.create(seat, 0), 1);
        client.request(seat, 3);
        client.roundtrip();

        assertThat(seats.bound()).isEmpty();
        client.bind(1, WlSeatResource.INTERFACE, 1000);
        client.isDropped(REGISTRY, INVALID_OBJECT, "wl_seat of version 1000");
    }

    @Test
    void noVersionAboveTheOfferedOneCanBeBound() {
        onServer(() -> server.addGlobal(WlSeatResource.INTERFACE, 5, _ -> {}));
        RawClient client = connect();
        client.bind(1, WlSeatResource.INTERFACE, 6);

        client.isDropped(REGISTRY, INVALID_OBJECT, "up to version 5");
        onServer(() -> assertThatIllegalArgumentException()
                .isThrownBy(() -> server.addGlobal(WlSeatResource.INTERFACE, 1000, _ -> {})));
    }
}
