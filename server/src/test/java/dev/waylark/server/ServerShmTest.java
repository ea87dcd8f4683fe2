package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIndexOutOfBoundsException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlShmResource;
import dev.waylark.server.protocol.wayland.WlShmResource.Format;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServerShmTest extends ServerRig {
    private static final int SIZE = 1 << 18;
    private static final int INVALID_FORMAT = 0;
    private static final int INVALID_STRIDE = 1;
    private static final int INVALID_FD = 2;

    private final byte[] content = new byte[SIZE];
    private ServerShm memory;
    private RawClient client;
    private Path file;
    private int shm;

    @BeforeEach
    void bind() throws IOException {
        memory = ask(() -> ServerShm.offer(server, Format.RGB565, Format.XRGB8888));
        new Random(1).nextBytes(content);
        file = Files.write(folder.resolve("pool"), content);
        client = connect();
        shm = client.bind(1, WlShmResource.INTERFACE, 3);
    }

    private int pool(int size) {
        try (OpenFd fd = OpenFd.lock(file)) {
            return client.create(shm, 0, fd, size);
        }
    }

    private WlBufferResource lastBuffer() {
        client.roundtrip();
        return ask(() ->
                server.clients().getLast().resources(WlBufferResource.INTERFACE).getLast());
    }

    @Test
    void eachFormatIsAnnouncedOnce() {
        assertThat(client.roundtrip())
                .map(event -> Format.of(event.word(0)))
                .containsExactly(Format.ARGB8888, Format.XRGB8888, Format.RGB565);
    }

    @Test
    void aBufferOutlivesItsPoolWhichMayGrow() {
        int pool = pool(100);
        client.request(pool, 2, SIZE);
        int id = client.create(pool, 0, 1024, 250, 255, 1024, Format.XRGB8888_VALUE);
        client.request(pool, 1);
        WlBufferResource resource = lastBuffer();
        ServerShmBuffer buffer = ask(() -> memory.buffer(resource).orElseThrow());
        byte[] pixels = new byte[SIZE - 1024 - 8];
        MemorySegment into = MemorySegment.ofArray(pixels);

        assertThat(List.of(buffer.width(), buffer.height(), buffer.stride(), buffer.format()))
                .isEqualTo(List.of(250, 255, 1024, Format.XRGB8888));
        assertThat(ask(() -> buffer.read(8, into))).isTrue();
        assertThat(pixels).isEqualTo(Arrays.copyOfRange(content, 1024 + 8, SIZE));
        onServer(() -> assertThatIndexOutOfBoundsException().isThrownBy(() -> buffer.read(9, into)));

        assertThatThrownBy(() -> buffer.read(8, into)).isInstanceOf(WrongThreadException.class);

        int open = descriptors();
        client.request(id, 0);
        client.roundtrip();
        assertThat(descriptors()).isEqualTo(open - 1);
        assertThat(ask(() -> buffer.read(8, into))).isFalse();
        assertThat(ask(() -> memory.buffer(resource))).isEmpty();
    }

    @Test
    void aClientThatShrinksItsFileIsDroppedAndTheJvmLives() throws IOException {
        int id = client.create(pool(SIZE), 0, 0, 256, 256, 1024, 0);
        WlBufferResource resource = lastBuffer();
        Files.write(file, new byte[10]);

        assertThat(ask(() -> memory.buffer(resource).orElseThrow().read(0, MemorySegment.ofArray(content))))
                .isFalse();
        client.isDropped(id, INVALID_FD, "ends before the buffer does");
    }

    @ParameterizedTest
    @CsvSource({"1, " + INVALID_FD, "3, " + INVALID_STRIDE})
    void aPoolCannotBeResizedDownwards(int version, int code) {
        shm = client.bind(1, WlShmResource.INTERFACE, version);
        int pool = pool(SIZE);
        client.request(pool, 2, SIZE - 1);

        client.isDropped(pool, code, "cannot shrink");
    }

    @ParameterizedTest
    @CsvSource({
        "-4, 1, 1, 4",
        "0, 0, 1, 4",
        "0, 1, 0, 4",
        "0, 2, 1, 7",
        "0, 1, 1, -4",
        "1, 256, 256, 1024",
        "0, 1, 65536, 65536",
        "0, 1073741824, 1, 4",
        "2147483647, 1, 1, 4"
    })
    void aBufferMustFitItsPool(int offset, int width, int height, int stride) {
        int pool = pool(SIZE);
        client.create(pool, 0, offset, width, height, stride, 0);

        client.isDropped(pool, INVALID_STRIDE, "do not fit");
    }

    @Test
    void aFormatMustHaveBeenOffered() {
        int pool = pool(SIZE);
        client.create(pool, 0, 0, 1, 1, 4, Format.C8_VALUE);

        client.isDropped(pool, INVALID_FORMAT, "format C8");
    }

    @Test
    void aPoolNeedsASize() {
        pool(0);

        client.isDropped(shm, INVALID_STRIDE, "a size of 0");
    }

    @Test
    void aPoolNeedsMemory() {
        List<OpenFd> sockets = Sockets.pair();
        client.create(shm, 0, sockets.getFirst(), SIZE);
        sockets.forEach(OpenFd::close);

        client.isDropped(shm, INVALID_FD, "cannot be mapped");
    }
}
