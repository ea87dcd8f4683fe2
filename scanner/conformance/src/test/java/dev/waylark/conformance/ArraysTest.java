package dev.waylark.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.waylark.conformance.BothEnds.Pair;
import dev.waylark.fixture.oddshapes.OddArrays;
import dev.waylark.fixture.server.oddshapes.OddArraysResource;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.xdgshell.XdgToplevel;
import dev.waylark.protocol.xdgshell.XdgToplevel.State;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Arrays as lists and as text, between the client's generated code and the server's. */
class ArraysTest {
    private static final List<Integer> SMALL = List.of(0, 255);
    private static final List<Integer> MEDIUM = List.of(258, 65535);
    private static final List<Integer> SIGNED = List.of(-1, 65536);
    private static final List<Long> WIDE = List.of(-1L, 1L << 40);

    private final List<String> trace = new CopyOnWriteArrayList<>();
    private final List<Object> heard = new CopyOnWriteArrayList<>();
    private BothEnds ends;
    private Pair<XdgToplevel, XdgToplevelResource> toplevel;
    private Pair<OddArrays, OddArraysResource> odd;

    @BeforeEach
    void connect(@TempDir Path folder) {
        ends = new BothEnds(folder);
        toplevel = ends.bind(XdgToplevel.INTERFACE, XdgToplevelResource.INTERFACE);
        odd = ends.bind(OddArrays.INTERFACE, OddArraysResource.INTERFACE);
        ends.display.setTrace(trace::add);
    }

    @AfterEach
    void disconnect() {
        ends.close();
    }

    @Test
    void aRecordAndTheTraceNameTheStatesAndKeepAnUnknownOne() {
        toplevel.proxy().onEvent(heard::add);
        fromServer(() -> toplevel.resource()
                .configure(8, 6, List.of(XdgToplevelResource.State.ACTIVATED, XdgToplevelResource.State.of(99))));

        var event = (XdgToplevel.Event.Configure) heard.getFirst();
        assertThat(event).hasToString("Configure[width=8, height=6, states=[ACTIVATED, UNKNOWN(99)]]");
        assertThat(event.statesAsList())
                .containsExactly(State.ACTIVATED, State.of(99))
                .isUnmodifiable();
        assertThat(event.states()).isEqualTo(ints(4, 99));
        assertTraced(".configure(width: 8, height: 6, states: [ACTIVATED, UNKNOWN(99)])");
    }

    @Test
    void aRecordOutlivesLaterEventsAndTheReadingOfItsBuffer() {
        toplevel.proxy().onEvent(heard::add);
        fromServer(() -> toplevel.resource().configure(0, 0, ints(1, 4)));
        fromServer(() -> toplevel.resource().configure(0, 0, ints(2, 3)));

        var first = (XdgToplevel.Event.Configure) heard.getFirst();
        assertThat(first.states().getInt()).isEqualTo(1);
        first.states().order(ByteOrder.BIG_ENDIAN);
        assertThat(first.statesAsList()).containsExactly(State.MAXIMIZED, State.ACTIVATED);
        assertThat(first.toString()).contains("[MAXIMIZED, ACTIVATED]");
        assertThat(first.states().position()).isEqualTo(4);
    }

    @Test
    void aListenerGetsTheFormThatItOverrides() {
        toplevel.proxy().setListener(new XdgToplevel.Listener() {
            @Override
            public void configure(int width, int height, List<State> states) {
                heard.add(states);
            }

            @Override
            public void wmCapabilities(ByteBuffer capabilities) {
                heard.add(capabilities);
            }
        });
        fromServer(() -> {
            toplevel.resource().configure(0, 0, ints(2));
            toplevel.resource().configure(0, 0, List.of());
            toplevel.resource().wmCapabilities(ints(4));
        });
        assertThat(heard).containsExactly(List.of(State.FULLSCREEN), List.of(), ints(4));
        assertTraced(".wm_capabilities(capabilities: [MINIMIZE])");
    }

    @Test
    void bytesThatMakeNoWholeElementArePrintedButNotListed() {
        toplevel.proxy().onEvent(heard::add);
        odd.proxy().onEvent(heard::add);
        fromServer(() -> {
            toplevel.resource().configure(0, 0, ints(4, -1).limit(6));
            odd.resource().words(utf8("Shift\0\0Con"), utf8("\1\n"));
        });

        assertThat(((XdgToplevel.Event.Configure) heard.getFirst()).statesAsList())
                .containsExactly(State.ACTIVATED);
        assertThat(((OddArrays.Event.Words) heard.getLast()).namesAsList()).containsExactly("Shift", "");
        assertThat(heard)
                .map(Object::toString)
                .containsExactly(
                        "Configure[width=0, height=0, states=[ACTIVATED] + bytes[ff ff]]",
                        "Words[names=[\"Shift\", \"\"] + bytes[43 6f 6e], blob=bytes[01 0a]]");
    }

    @Test
    void everyWidthCrossesBothWays() {
        List<OddArrays.Event> events = new ArrayList<>();
        odd.proxy().onEvent(events::add);
        listenOnServer();
        odd.proxy().numbers(SMALL, MEDIUM, SIGNED, WIDE);
        ends.settle();

        assertThat(heard).containsExactly(SMALL, MEDIUM, SIGNED, WIDE);
        var echo = (OddArrays.Event.Numbers) events.getFirst();
        assertThat(List.of(echo.smallAsList(), echo.mediumAsList(), echo.signedAsList(), echo.wideAsList()))
                .isEqualTo(heard);
        assertThat(echo.medium().getShort(0)).isEqualTo((short) 258);
        assertThat(echo.wide().getLong(8)).isEqualTo(1L << 40);
        assertThat(trace)
                .filteredOn(line -> line.endsWith(".numbers(small: [0, 255], medium: [258, 65535], signed: [-1, 65536],"
                        + " wide: [18446744073709551615, 1099511627776])"))
                .hasSize(2);
    }

    @Test
    void theServerGetsStringsAndItsOwnEnums() {
        listenOnServer();
        odd.proxy().words(List.of("Größe", ""), List.of(WlOutput.Transform.FLIPPED, WlOutput.Transform.of(300)));
        odd.proxy().words(null, List.of());
        odd.proxy().words(utf8("skipped\0kept\0cut").position(8), ByteBuffer.allocate(3));
        ends.settle();

        assertThat(heard)
                .containsExactly(
                        List.of("Größe", ""),
                        List.of(WlOutputResource.Transform.FLIPPED, WlOutputResource.Transform.of(300)),
                        List.of(),
                        List.of(),
                        List.of("kept"),
                        List.of(WlOutputResource.Transform.NORMAL));
        assertTraced(".words(names: [\"kept\"] + bytes[63 75 74], turns: [NORMAL] + bytes[00])");
    }

    @Test
    void anElementThatDoesNotFitIsRefusedAtEitherEnd() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> odd.proxy().numbers(List.of(256), MEDIUM, SIGNED, WIDE))
                .withMessageContaining("0 to 255");
        assertThatIllegalArgumentException().isThrownBy(() -> odd.proxy().numbers(SMALL, List.of(-1), SIGNED, WIDE));
        assertThatIllegalArgumentException().isThrownBy(() -> odd.proxy().words(List.of("a\0b"), List.of()));
        assertThat(trace).isEmpty();
        ends.onServer(() -> {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> odd.resource().numbers(SMALL, List.of(65536), SIGNED, WIDE));
            assertThatIllegalArgumentException().isThrownBy(() -> odd.resource().words(List.of("a\0b"), ints()));
        });
    }

    private void listenOnServer() {
        ends.onServer(() -> odd.resource().setListener(new OddArraysResource.Listener() {
            @Override
            public void numbers(List<Integer> small, List<Integer> medium, List<Integer> signed, List<Long> wide) {
                heard.addAll(List.of(small, medium, signed, wide));
                odd.resource().numbers(small, medium, signed, wide);
            }

            @Override
            public void words(List<String> names, List<WlOutputResource.Transform> turns) {
                heard.addAll(List.of(names, turns));
            }
        }));
    }

    private void fromServer(Runnable sending) {
        ends.onServer(sending);
        ends.settle();
    }

    private void assertTraced(String ending) {
        assertThat(trace).anyMatch(line -> line.endsWith(ending));
    }

    private static ByteBuffer ints(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(4 * values.length).order(ByteOrder.nativeOrder());
        bytes.asIntBuffer().put(values);
        return bytes;
    }

    private static ByteBuffer utf8(String text) {
        return ByteBuffer.wrap(text.getBytes(UTF_8));
    }
}
