package dev.waylark.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import arrays.keptarrays.KeptShelf;
import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.ProtocolException;
import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import dev.waylark.protocol.wayland.WlOutput.Transform;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.spi.Arguments;
import dev.waylark.spi.ArrayType;
import dev.waylark.spi.EnumTable;
import dev.waylark.spi.Handle;
import dev.waylark.spi.Request;
import dev.waylark.spi.Schema;
import java.io.IOException;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import javassist.bytecode.ConstPool;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import v010.keptsample.KeptFactory;
import v010.keptsample.KeptItem;

/** Users ship code that an old scanner generated. This is such code, and it must go on working. */
class KeptSampleTest {
    private static final Path KEPT = Artifact.ROOT.resolve("acceptance/kept");

    private final ScriptedCompositor compositor =
            ScriptedCompositor.start(KEPT.resolve("kept-sample.xml"), KEPT.resolve("kept-arrays.xml"));
    private Display display;
    private KeptFactory factory;
    private Resource peer;

    @BeforeEach
    void connect() {
        compositor.advertise("kept_factory");
        display = Display.connect(compositor.socket());
        factory = display.bind(KeptFactory.INTERFACE, 2);
        display.roundtrip();
        peer = compositor.awaitObject("kept_factory");
    }

    @AfterEach
    void disconnect() {
        try (compositor) {
            display.close();
        }
    }

    @Test
    void everyKindOfArgumentGoesThereAndBack() throws IOException {
        compositor.on(
                "kept_factory.put", put -> peer.send("got", put.arguments().toArray()));
        List<KeptFactory.Event.Got> events = new ArrayList<>();
        List<Fd> files = new ArrayList<>();
        factory.onEvent(event -> {
            events.add((KeptFactory.Event.Got) event);
            files.add(events.getLast().file().take());
        });
        KeptItem item = factory.make();
        var edges = KeptFactory.Edges.TOP.or(KeptFactory.Edges.FAR).or(KeptFactory.Edges.of(4));
        var bytes = ByteBuffer.wrap(new byte[] {1, 2, 3});

        try (Fd.Pipe pipe = Fd.pipe()) {
            factory.put(-1, 2, 0.5, "é", null, bytes, pipe.writeEnd(), item, factory, edges, Transform.FLIPPED);
            display.roundtrip();
            try (Fd returned = files.getFirst()) {
                returned.outputStream().write(42);
            }
            assertThat(pipe.readEnd().inputStream().read()).isEqualTo(42);
        }

        Fd file = events.getFirst().file();
        assertThat(events)
                .containsExactly(new KeptFactory.Event.Got(
                        -1, 2, 0.5, "é", null, bytes, file, item, factory, edges, Transform.FLIPPED));
        assertThat(edges).hasToString("TOP|FAR|0x4");
    }

    @Test
    void objectsAreMadeAndDestroyedOnBothSides() {
        List<KeptItem> made = new ArrayList<>();
        factory.setListener(new KeptFactory.Listener() {
            @Override
            public void made(KeptItem item) {
                made.add(item);
            }
        });
        KeptItem chosen = factory.makeAny(KeptItem.INTERFACE, 1);
        peer.create("made").send("done");
        display.roundtrip();
        factory.close();
        display.roundtrip();

        assertThat(compositor.await("kept_factory.make_any").created().version())
                .isEqualTo(chosen.version())
                .isOne();
        assertThat(made).singleElement().matches(KeptItem::isClosed);
        assertThat(compositor.requests("kept_factory.destroy")).hasSize(1);
    }

    @Test
    void versionsAndErrorsAreKnown() {
        assertThat(factory.makeForeign().type().name()).isEqualTo("kept_foreign");
        assertThatExceptionOfType(UnsupportedOperationException.class)
                .isThrownBy(display.bind(KeptFactory.INTERFACE, 1)::makeForeign);

        peer.postError("jammed", "stuck");

        assertThatExceptionOfType(ProtocolException.class)
                .isThrownBy(display::roundtrip)
                .satisfies(error -> assertThat(error.errorName()).isEqualToIgnoringCase("jammed"));
    }

    @Test
    void arraysGoThereAndBackAsLists() {
        compositor.advertise("kept_shelf");
        compositor.on(
                "kept_shelf.put",
                put -> put.target().send("got", put.arguments().toArray()));
        display.roundtrip();
        KeptShelf shelf = display.bind(KeptShelf.INTERFACE, 1);
        List<KeptShelf.Event> events = new ArrayList<>();
        shelf.onEvent(events::add);

        shelf.put(List.of(KeptShelf.Size.LARGE), List.of(-1L), List.of("a"), ByteBuffer.allocate(1));
        display.roundtrip();

        assertThat(events.getFirst()).hasToString("Got[sizes=[LARGE], wide=[-1], names=[\"a\"], blob=bytes[00]]");
        assertThat(((KeptShelf.Event.Got) events.getFirst()).sizesAsList()).containsExactly(KeptShelf.Size.LARGE);
    }

    @Test
    void everyCallOfTheSpiIsInSomeSample() throws IOException {
        Set<String> called = new HashSet<>();
        Path classes = Artifact.ROOT.resolve("acceptance/target/test-classes");
        for (Path file : Folders.find(classes, ".class")) {
            if (!file.startsWith(classes.resolve("dev"))) {
                ConstPool pool = ApiText.read(file).getConstPool();
                for (int i = 1; i < pool.getSize(); i++) {
                    called.add(callAt(pool, i));
                }
            }
        }

        assertThat(Stream.of(
                                Arguments.class,
                                ArrayType.class,
                                EnumTable.class,
                                Handle.class,
                                Request.class,
                                Schema.class,
                                dev.waylark.server.spi.Arguments.class,
                                dev.waylark.server.spi.ArrayType.class,
                                dev.waylark.server.spi.EnumTable.class,
                                dev.waylark.server.spi.Handle.class,
                                dev.waylark.server.spi.OutgoingEvent.class,
                                dev.waylark.server.spi.Schema.class)
                        .flatMap(type -> Stream.of(type.getMethods()))
                        .filter(method -> method.getDeclaringClass() != Object.class)
                        .map(KeptSampleTest::describe))
                .as("a new call needs a new sample beside the old one")
                .isSubsetOf(called);
    }

    @ParameterizedTest
    @CsvSource({"v010, 2191182372", "arrays, 1430947750", "served, 2168372251", "twins, 161279985"})
    void theSampleIsUntouched(String folder, long checksum) throws IOException {
        var sum = new CRC32();
        for (Path file : Folders.find(KEPT.resolve(folder), ".java")) {
            sum.update(Files.readAllBytes(file));
        }
        assertThat(sum.getValue()).isEqualTo(checksum);
    }

    private static String callAt(ConstPool pool, int i) {
        return switch (pool.getTag(i)) {
            case ConstPool.CONST_Methodref, ConstPool.CONST_InterfaceMethodref -> {
                int member = pool.getMemberNameAndType(i);
                yield pool.getClassInfo(pool.getMemberClass(i)) + "."
                        + pool.getUtf8Info(pool.getNameAndTypeName(member))
                        + pool.getUtf8Info(pool.getNameAndTypeDescriptor(member));
            }
            default -> "";
        };
    }

    private static String describe(Method method) {
        var type = MethodType.methodType(method.getReturnType(), method.getParameterTypes());
        return method.getDeclaringClass().getName() + "." + method.getName() + type.descriptorString();
    }
}
