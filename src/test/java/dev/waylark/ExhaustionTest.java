package dev.waylark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.WaylandClient;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Running out of stack, descriptors or object ids, each in a JVM of its own. */
class ExhaustionTest {
    @AutoClose
    private final ScriptedCompositor compositor = Rig.startCompositor();

    @BeforeEach
    void script() {
        compositor.recordRequests(false);
        compositor.on("wl_pointer.set_cursor", request -> request.target().send("motion", 0, 0, 0));
        compositor.on("test_probe.pass", request -> request.target().send("passed", request.getFd("first")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-Xint", "-XX:TieredStopAtLevel=1"})
    void stackOverflowsInAndAroundHandlers(String mode) {
        Forked.against(compositor, ExhaustionTest.class, "overflow", "-Xss256k", mode);
    }

    static void overflow() {
        try (Display display = Display.connect()) {
            WlCompositor surfaces = display.bind(WlCompositor.INTERFACE, 6);
            WlPointer pointer = display.bind(WlSeat.INTERFACE, 7).getPointer();
            Runnable provoke = () -> pointer.setCursor(0, null, 0, 0);
            EventQueue reader = display.createQueue("reader");
            // Classes that first load with no stack left stay broken, in any Java program.
            provoke.run();
            surfaces.createRegion().close();
            display.roundtrip();
            display.poll();

            pointer.setListener(Rig.motions(_ -> atEveryDepth(null)));
            provoke.run();
            assertThatThrownBy(display::roundtrip).isInstanceOf(StackOverflowError.class);

            pointer.setListener(Rig.motions(_ -> {
                provoke.run();
                display.roundtrip();
            }));
            provoke.run();
            assertThatThrownBy(display::roundtrip).isInstanceOf(StackOverflowError.class);

            int[] motions = new int[1];
            pointer.setListener(Rig.motions(_ -> motions[0]++));
            display.roundtrip();
            provoke.run();
            display.flush();
            Eventually.until("the event", () -> Descriptors.unreadBytes(Rig.socketOf(display)) > 0);
            atEveryDepth(display::poll);
            atEveryDepth(() -> surfaces.createRegion().close());
            atEveryDepth(display::roundtrip);

            // Another thread can read and dispatch only if no read, turn or lock was left behind.
            Worker.start(() -> {
                        reader.roundtrip();
                        display.roundtrip();
                        motions[0] = 0;
                        provoke.run();
                        display.roundtrip();
                    })
                    .join();
            assertThat(motions[0]).isEqualTo(1);
            display.close();
            assertThat(display.statistics().liveObjects())
                    .as("objects left by the teardown")
                    .isZero();
        }
    }

    /** Overflows the stack, then tries the action with ever more of it until it fits. With none it only overflows. */
    private static void atEveryDepth(Runnable action) {
        try {
            atEveryDepth(action);
        } catch (StackOverflowError overflow) {
            if (action == null) {
                throw overflow;
            }
            action.run();
        }
    }

    @Test
    void noDescriptorsLeft() {
        Forked.against(compositor, ExhaustionTest.class, "exhaustDescriptors");
    }

    static void exhaustDescriptors() {
        try (Display display = Display.connect();
                Fd.Pipe pipe = Fd.pipe();
                var _ = new LogCapture()) {
            Probe probe = display.bind(Probe.INTERFACE, 12);
            Runnable pass = () -> probe.pass(pipe.readEnd(), pipe.writeEnd());
            List<Runnable> needy = new ArrayList<>(List.of(
                    Fd::pipe,
                    Display::connect,
                    display::fd,
                    display::readInBackground,
                    () -> display.createQueue("other")));
            // The direct transport sends a descriptor without copying it.
            boolean copies = display.transport() == Transport.LIBWAYLAND;
            if (copies) {
                needy.addAll(List.of(pass, () -> Display.borrow(display.address())));
            }
            pass.run();
            display.roundtrip();

            List<Throwable> refusals = new ArrayList<>();
            List<Integer> hoard = hoard(pipe.readEnd());
            for (Runnable call : needy) {
                refusals.add(thrownBy(call));
            }
            // A request with two descriptors needs two copies at once.
            Descriptors.close(hoard.removeLast());
            if (copies) {
                refusals.add(thrownBy(pass));
            }
            display.roundtrip();
            hoard.forEach(Descriptors::close);

            pass.run();
            display.flush();
            hoard = hoard(pipe.readEnd());
            Throwable lost = thrownBy(display::roundtrip);
            hoard.forEach(Descriptors::close);

            assertThat(lost).isInstanceOf(ConnectionException.class);
            refusals.add(lost);
            assertThat(refusals)
                    .allSatisfy(refusal -> assertThat(refusal)
                            .isInstanceOf(WaylandException.class)
                            .hasMessageContaining("no file descriptor left"));
        }
    }

    /** Opening a class file takes a descriptor too, so this first loads what the failures need, as a JAR would allow. */
    private static List<Integer> hoard(Fd sample) {
        try (Stream<Path> files = Files.walk(Path.of(Display.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI()));
                Arena arena = Arena.ofConfined()) {
            for (Path file : files.toList()) {
                Matcher name = Pattern.compile("(dev/waylark/(internal/.*|raw/(libc/)?)?[^/]+)\\.class$")
                        .matcher(file.toString());
                if (name.find()) {
                    Class.forName(name.group(1).replace('/', '.'), false, Display.class.getClassLoader());
                }
            }
            MemorySegment setrlimit =
                    Linker.nativeLinker().defaultLookup().find("setrlimit").orElseThrow();
            int noFile = 7;
            assertThat(WordCall.call(
                            setrlimit,
                            noFile,
                            arena.allocateFrom(ValueLayout.JAVA_LONG, 256, 256).address()))
                    .isZero();
        } catch (IOException | URISyntaxException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
        List<Integer> hoard = new ArrayList<>();
        for (int fd = Descriptors.duplicate(sample.number()); fd >= 0; fd = Descriptors.duplicate(sample.number())) {
            hoard.add(fd);
        }
        return hoard;
    }

    private static Throwable thrownBy(Runnable call) {
        try {
            call.run();
            return null;
        } catch (RuntimeException thrown) {
            return thrown;
        }
    }

    @Test
    @Tag("libwayland")
    void noObjectIdsLeft() {
        Forked.against(compositor, ExhaustionTest.class, "exhaustIds");
    }

    static void exhaustIds() {
        try (Display display = Display.connect()) {
            WlCompositor surfaces = display.bind(WlCompositor.INTERFACE, 6);
            WlSurface surface = surfaces.createSurface();
            // A proxy that the compositor never hears of keeps its id for good, and no memory.
            MemorySegment create = WordCall.function(WaylandClient.wl_proxy_create$address());
            MemorySegment destroy = WordCall.function(WaylandClient.wl_proxy_destroy$address());
            long table = OtherLibrary.table("wl_region").address();
            long factory = surfaces.address();
            for (long proxy = WordCall.call(create, factory, table);
                    proxy != 0;
                    proxy = WordCall.call(create, factory, table)) {
                WordCall.call(destroy, proxy);
            }

            assertThatThrownBy(surfaces::createRegion)
                    .isInstanceOf(WaylandException.class)
                    .hasMessageContaining("no object ids left");
            surface.commit();
            assertThat(display.poll()).isZero();
        }
    }
}
