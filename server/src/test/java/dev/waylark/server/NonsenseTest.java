package dev.waylark.server;

import static dev.waylark.server.RawClient.DISPLAY;
import static dev.waylark.server.RawClient.REGISTRY;
import static dev.waylark.server.RawClient.message;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.waylark.server.internal.wire.Words;
import dev.waylark.server.protocol.wayland.WlShmResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import dev.waylark.server.protocol.xdgshell.XdgToplevelResource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class NonsenseTest extends ServerRig {
    private static final int SURFACE = 4;
    private static final int TOPLEVEL = 5;
    private static final int SHM = 6;
    private static final int FREE = 7;
    private static final int SET_TITLE = 2;

    private final List<String> titles = new CopyOnWriteArrayList<>();
    private RawClient client;

    @BeforeEach
    void bind() {
        offer(WlSurfaceResource.INTERFACE);
        offer(
                XdgToplevelResource.INTERFACE,
                toplevel -> toplevel.setListener(new XdgToplevelResource.Listener() {
                    @Override
                    public void setTitle(String title) {
                        titles.add(title);
                    }
                }));
        offer(WlShmResource.INTERFACE);
        client = connect();
        client.bind(1, WlSurfaceResource.INTERFACE, 1);
        client.bind(2, XdgToplevelResource.INTERFACE, 1);
        client.bind(3, WlShmResource.INTERFACE, 1);
    }

    static Stream<Arguments> malformed() {
        return Stream.of(
                arguments("a size of 0", sized(0)),
                arguments("a size of 4", sized(4)),
                arguments("a size of 10", sized(10)),
                arguments("a size of 4100", sized(4100)),
                arguments("has no request 2", message(DISPLAY, 2)),
                arguments("has no request 65535", message(DISPLAY, 0xffff)),
                arguments("needs version 3", message(SURFACE, 8, 2)),
                arguments("callback is missing", message(DISPLAY, 0)),
                arguments("4 bytes too many", message(DISPLAY, 0, FREE, 0)),
                arguments("new id 0 ", message(DISPLAY, 0, 0)),
                arguments("new id 8 ", message(DISPLAY, 0, FREE + 1)),
                arguments("new id 4278190080 ", message(DISPLAY, 0, 0xff000000)),
                arguments("belongs to wl_surface#4", message(DISPLAY, 0, SURFACE)),
                arguments("99, which is no object", message(SURFACE, 1, 99, 0, 0)),
                arguments("2147483648, which is no object", message(SURFACE, 1, Integer.MIN_VALUE, 0, 0)),
                arguments("must be a wl_buffer, not wl_shm#6", message(SURFACE, 1, SHM, 0, 0)),
                arguments("seat is null", message(TOPLEVEL, 5, 0, 0)),
                arguments("title is null", message(TOPLEVEL, SET_TITLE, 0)),
                arguments("longer than the message", message(TOPLEVEL, SET_TITLE, 5, 0)),
                arguments("longer than the message", message(TOPLEVEL, SET_TITLE, -1, 0)),
                arguments("longer than the message", message(TOPLEVEL, SET_TITLE, Integer.MAX_VALUE, 0)),
                arguments("first NUL", message(TOPLEVEL, SET_TITLE, 4, 0x41414141)),
                arguments("first NUL", message(TOPLEVEL, SET_TITLE, "a\0b")),
                arguments("names no interface", message(REGISTRY, 0, 1, 0, 1, FREE)),
                arguments("fd did not arrive", message(SHM, 0, FREE, 4096)));
    }

    static Stream<Arguments> wrongBinds() {
        return Stream.of(
                arguments("there is no global 0", message(REGISTRY, 0, 0, "wl_shm", 1, FREE)),
                arguments("there is no global 4", message(REGISTRY, 0, 4, "wl_shm", 1, FREE)),
                arguments("not wl_seat of", message(REGISTRY, 0, 3, "wl_seat", 1, FREE)),
                arguments("of version 0", message(REGISTRY, 0, 3, "wl_shm", 0, FREE)),
                arguments("of version 4294967295", message(REGISTRY, 0, 3, "wl_shm", -1, FREE)),
                arguments("not ?[2Jxx", message(REGISTRY, 0, 3, "\033[2J" + "x".repeat(4050), 1, FREE)));
    }

    private static byte[] sized(int size) {
        byte[] header = new byte[Words.HEADER];
        Words.putHeader(header, DISPLAY, 0, size);
        return header;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("malformed")
    void aMalformedRequestIsAnInvalidMethodAndNothingAfterItIsHandled(String reason, byte[] bytes) {
        client.request(TOPLEVEL, SET_TITLE, "before");
        client.raw(bytes);
        client.request(TOPLEVEL, SET_TITLE, "after");

        client.isDropped(DISPLAY, INVALID_METHOD, reason);
        assertThat(titles).containsExactly("before");
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("wrongBinds")
    void aWrongBindIsAnInvalidObjectOnTheRegistry(String reason, byte[] bytes) {
        client.raw(bytes);

        client.isDropped(REGISTRY, INVALID_OBJECT, reason);
    }

    @Test
    void anObjectThatTheClientDestroyedIsInvalid() {
        client.request(SURFACE, 0);
        client.request(SURFACE, 6);

        client.isDropped(DISPLAY, INVALID_OBJECT, "there is no object 4");
    }

    @Test
    void theDescriptorOfARefusedRequestIsClosed() {
        try (var file = ServerFd.ofBytes(new byte[1])) {
            client.request(SHM, 0, FREE, file);
        }

        client.isDropped(DISPLAY, INVALID_METHOD, "size is missing");
    }

    @Test
    void aTitleThatIsCutInsideACharacterIsMended() {
        client.request(TOPLEVEL, SET_TITLE, 3, new byte[] {'a', (byte) 0xc3, 0, 0});
        client.roundtrip();

        assertThat(titles).containsExactly("a\uFFFD");
    }

    @Test
    void aRequestMayArriveByteByByteAndOneThatNeverEndsHoldsNobodyUp() {
        String longest = "t".repeat(Words.MAX_MESSAGE - 13);
        client.request(TOPLEVEL, SET_TITLE, longest);
        for (byte each : message(TOPLEVEL, SET_TITLE, "slow")) {
            client.raw(new byte[] {each});
            client.flush();
            bystander.roundtrip();
        }
        client.roundtrip();
        client.raw(sized(100));
        client.flush();

        assertThat(titles).containsExactly(longest, "slow");
    }
}
