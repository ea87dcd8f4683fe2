package dev.waylark.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.ProtocolException;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlOutput.Transform;
import dev.waylark.server.NewResource;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.ServerFd;
import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.wayland.WlCallbackResource;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import served.keptsample.KeptFactoryResource;
import served.keptsample.KeptItemResource;
import served.keptserver.KeptTwinsResource;
import twins.keptserver.KeptTwins;
import v010.keptsample.KeptFactory;
import v010.keptsample.KeptItem;

/** A server that an old scanner generated must go on working too. Here it serves the kept client. */
class KeptServerSampleTest {
    private final List<String> log = new CopyOnWriteArrayList<>();
    private final List<Throwable> exceptions = new CopyOnWriteArrayList<>();
    private WaylandServer server;
    private Display display;

    /** Gives back what it is given, and makes an item of its own for each that the client asks for by name. */
    private final class Factory implements KeptFactoryResource.Listener {
        private final KeptFactoryResource self;

        Factory(KeptFactoryResource self) {
            this.self = self;
        }

        @Override
        public void put(
                int signed,
                int unsigned,
                double fraction,
                String text,
                String note,
                ByteBuffer bytes,
                ServerFd file,
                KeptItemResource item,
                Resource anything,
                KeptFactoryResource.Edges edges,
                WlOutputResource.Transform transform) {
            log.add(edges + " " + transform);
            self.got(signed, unsigned, fraction, text, note, bytes, file, item, anything, edges, transform);
        }

        @Override
        public void makeAny(NewResource id) {
            log.add("made version " + id.create(KeptItemResource.INTERFACE).version());
            self.made().done();
        }

        @Override
        public void makeForeign(NewResource id) {
            Resource foreign = id.create(ResourceType.external(id.interfaceName()));
            self.postError(
                    KeptFactoryResource.Error.JAMMED,
                    "stuck on " + foreign.type().name());
        }

        @Override
        public void destroy() {
            self.onDestroy(() -> log.add("destroyed"));
        }
    }

    private record Twins(KeptTwinsResource self) implements KeptTwinsResource.Listener {
        @Override
        public void ask(
                List<KeptTwinsResource.Side> sides,
                List<Integer> bytes,
                List<Integer> shorts,
                List<Integer> ints,
                List<Long> longs,
                List<Long> devices,
                List<String> names) {
            // Turned round, so that bytes which merely pass through would show.
            self.told(
                    sides,
                    bytes.reversed(),
                    shorts.reversed(),
                    ints.reversed(),
                    longs.reversed(),
                    devices.reversed(),
                    names.reversed());
            self.born()
                    .forEach(twin ->
                            ((WlCallbackResource) twin).done(sides.getFirst().value()));
        }
    }

    @BeforeEach
    void connect(@TempDir Path folder) {
        server = WaylandServer.listen(folder.resolve("kept").toString());
        server.setExceptionHandler(exceptions::add);
        server.addGlobal(KeptFactoryResource.INTERFACE, 2, factory -> factory.setListener(new Factory(factory)));
        server.addGlobal(KeptTwinsResource.INTERFACE, 1, twins -> twins.setListener(new Twins(twins)));
        Thread.ofPlatform().daemon().start(server::run);
        display = Display.connect(server.socket().toString());
    }

    @AfterEach
    void disconnect() {
        try (var _ = server) {
            display.close();
        }
        assertThat(exceptions).isEmpty();
    }

    @Test
    void everyKindOfArgumentGoesThereAndBack() throws IOException {
        KeptFactory factory = display.bind(KeptFactory.INTERFACE, 2);
        List<KeptFactory.Event.Got> events = new ArrayList<>();
        factory.onEvent(event -> {
            events.add((KeptFactory.Event.Got) event);
            events.getLast().file().take();
        });
        KeptItem item = factory.make();
        var edges = KeptFactory.Edges.TOP.or(KeptFactory.Edges.FAR).or(KeptFactory.Edges.of(4));
        var bytes = ByteBuffer.wrap(new byte[] {1, 2, 3});

        try (Fd.Pipe pipe = Fd.pipe()) {
            factory.put(-1, 2, 0.5, "é", null, bytes, pipe.writeEnd(), item, factory, edges, Transform.FLIPPED);
            display.roundtrip();
            try (Fd returned = events.getFirst().file()) {
                returned.outputStream().write(42);
            }
            assertThat(pipe.readEnd().inputStream().read()).isEqualTo(42);
        }

        Fd file = events.getFirst().file();
        assertThat(events)
                .containsExactly(new KeptFactory.Event.Got(
                        -1, 2, 0.5, "é", null, bytes, file, item, factory, edges, Transform.FLIPPED));
        assertThat(log).containsExactly("TOP|FAR|0x4 FLIPPED");
    }

    @Test
    void objectsAreMadeAndDestroyedOnBothSidesAndAnOldClientIsSparedANewEvent() {
        List<KeptItem> made = new ArrayList<>();
        for (int version = 1; version <= 2; version++) {
            try (KeptFactory factory = display.bind(KeptFactory.INTERFACE, version)) {
                factory.onEvent(event -> made.add(((KeptFactory.Event.Made) event).id()));
                factory.makeAny(KeptItem.INTERFACE, 3 - version);
                display.roundtrip();
            }
        }
        display.roundtrip();

        assertThat(log).containsExactly("made version 2", "destroyed", "made version 1", "destroyed");
        assertThat(made).singleElement().matches(KeptItem::isClosed);
    }

    @Test
    void anExternalObjectIsMadeAndATypedErrorArrives() {
        display.bind(KeptFactory.INTERFACE, 2).makeForeign();

        assertThatExceptionOfType(ProtocolException.class)
                .isThrownBy(display::roundtrip)
                .withMessageContaining("stuck on kept_foreign")
                .satisfies(error -> assertThat(error.errorName()).isEqualToIgnoringCase("jammed"));
    }

    @Test
    void arraysAreListsAndAnEventMakesTwoObjects() {
        KeptTwins twins = display.bind(KeptTwins.INTERFACE, 1);
        List<Object> heard = new ArrayList<>();
        twins.onEvent(event -> {
            if (event instanceof KeptTwins.Event.Born(WlCallback first, WlCallback second)) {
                List.of(first, second).forEach(twin -> twin.onEvent(heard::add));
            } else if (event instanceof KeptTwins.Event.Told told) {
                heard.addAll(List.of(
                        told.sidesAsList(),
                        told.bytesAsList(),
                        told.shortsAsList(),
                        told.intsAsList(),
                        told.longsAsList(),
                        told.devicesAsList(),
                        told.namesAsList()));
            }
        });

        twins.ask(
                List.of(KeptTwins.Side.LEFT),
                List.of(1, 255),
                List.of(2, 65535),
                List.of(3, -1),
                List.of(4L, -1L),
                List.of(5L, 1L << 40),
                List.of("a", "é"));
        display.roundtrip();

        var done = new WlCallback.Event.Done(KeptTwins.Side.LEFT_VALUE);
        assertThat(heard)
                .containsExactly(
                        List.of(KeptTwins.Side.LEFT),
                        List.of(255, 1),
                        List.of(65535, 2),
                        List.of(-1, 3),
                        List.of(-1L, 4L),
                        List.of(1L << 40, 5L),
                        List.of("é", "a"),
                        done,
                        done);
    }
}
