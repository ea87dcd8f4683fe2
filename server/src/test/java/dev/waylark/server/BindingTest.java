package dev.waylark.server;

import static dev.waylark.server.RawClient.DISPLAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.server.protocol.wayland.WlRegionResource;
import dev.waylark.server.spi.Arguments;
import dev.waylark.server.spi.Binding;
import dev.waylark.server.spi.Handle;
import dev.waylark.server.spi.OutgoingEvent;
import dev.waylark.server.spi.Schema;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

/** Interfaces of shapes that no bundled protocol has, and moments that generated code leaves no time for. */
class BindingTest extends ServerRig {
    private static final class Thing extends Resource {
        final Handle handle;

        Thing(Handle handle) {
            super(handle);
            this.handle = handle;
        }
    }

    private interface Requests {
        void take(Arguments args);
    }

    private static ResourceType<Thing> type(Consumer<Schema> messages) {
        return ResourceType.define("thing", 2, new Binding<>() {
            @Override
            public void describe(Schema schema) {
                messages.accept(schema);
            }

            @Override
            public Thing create(Handle handle) {
                return new Thing(handle);
            }

            @Override
            public void dispatch(Object listener, int opcode, Arguments args) {
                ((Requests) listener).take(args);
            }
        });
    }

    @Test
    void aClassThatCannotBeLoadedCostsOnlyTheClientThatNeededIt() {
        var broken = type(_ -> {
            throw new NoClassDefFoundError("missing");
        });
        RawClient client = connect();
        Thing parent = offer(type(schema -> schema.request("make").newId("id", broken)))
                .bind(client);

        client.create(parent.id(), 0);

        client.isDropped(DISPLAY, IMPLEMENTATION, "the server failed");
        bystander.roundtrip();
        assertThat(exceptions.removeFirst()).hasMessage("missing");
    }

    @Test
    void oneIdCannotBeGivenToTwoObjectsOfARequest() {
        var foreign = ResourceType.external("wl_region");
        Requests maker = args -> {
            args.getNewResource(0).create(WlRegionResource.INTERFACE);
            args.getNewResource(1).create(WlRegionResource.INTERFACE);
        };
        var type = type(schema -> schema.request("make").newId("a", foreign).newId("b", foreign));
        RawClient client = connect();
        Thing parent = offer(type, thing -> thing.handle.setListener(maker)).bind(client);

        int id = client.newId();
        client.request(parent.id(), 0, id, id);
        client.create(DISPLAY, 0);

        client.isDropped(DISPLAY, INVALID_METHOD, "belongs to wl_region");
    }

    @Test
    void aDescriptorThatIsClosedInMidEventIsNotMistakenForAnother() {
        RawClient client = connect();
        Thing thing = offer(type(schema -> schema.event("file").fd("fd"))).bind(client);

        onServer(() -> {
            var meant = ServerFd.ofBytes(new byte[1]);
            OutgoingEvent event = thing.handle.event(0).putFd(meant);
            meant.close();
            try (var _ = ServerFd.ofBytes(new byte[] {42})) {
                assertThatIllegalStateException().isThrownBy(event::send);
            }
        });

        assertThat(client.roundtrip()).isEmpty();
        assertThat(client.inbox.nextFd()).isNull();
    }

    @Test
    void objectsThatNoRequestCanDestroyDoNotUseUpTheLimit() {
        var child = type(schema ->
                schema.request("release").since(2).destructor().event("gone").destructor());
        var parents = offer(type(schema -> schema.event("made").newId("id", child)));
        onServer(() -> server.setObjectLimit(20));
        RawClient old = connect();
        RawClient recent = connect();

        for (Thing parent : List.of(parents.bind(old, 1), parents.bind(recent, 2))) {
            onServer(() -> {
                for (int i = 0; i < 100; i++) {
                    parent.handle
                            .event(0)
                            .putNewId()
                            .create(child)
                            .handle
                            .event(0)
                            .send();
                }
            });
        }

        List<RawClient.Event> events = old.roundtrip();
        assertThat(events).hasSize(200);
        assertThat(events.stream()
                        .map(RawClient.Event::object)
                        .filter(id -> id < 0)
                        .distinct())
                .as("the ids, each of which rests before it is used again")
                .hasSize(10);
        recent.isDropped(DISPLAY, NO_MEMORY, "limit of 20");
    }
}
