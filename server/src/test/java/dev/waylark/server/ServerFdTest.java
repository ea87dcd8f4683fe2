package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.server.protocol.wayland.WlDataOfferResource;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.lang.foreign.MemorySegment;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;

class ServerFdTest extends ServerRig {
    static byte firstByte(ServerFd file) {
        byte[] bytes = new byte[1];
        assertThat(file.read(0, MemorySegment.ofArray(bytes))).isOne();
        return bytes[0];
    }

    @Test
    void aRequestsDescriptorIsClosedUnlessItIsTaken() {
        List<ServerFd> kept = new CopyOnWriteArrayList<>();
        var offers = offer(
                WlDataOfferResource.INTERFACE,
                offer -> offer.setListener(new WlDataOfferResource.Listener() {
                    @Override
                    public void receive(String mimeType, ServerFd fd) {
                        if (mimeType.equals("take")) {
                            assertThat(fd.take()).isSameAs(fd);
                        }
                        kept.add(fd);
                    }
                }));
        RawClient client = connect();
        int offer = offers.bind(client).id();
        try (var one = ServerFd.ofBytes(new byte[] {1});
                var two = ServerFd.ofBytes(new byte[] {2})) {
            client.request(offer, 1, "leave", one);
            client.request(offer, 1, "take", two);
        }
        client.roundtrip();

        assertThatIllegalStateException().isThrownBy(kept.getFirst()::number).withMessageContaining("take()");
        try (ServerFd taken = kept.getLast()) {
            assertThat(firstByte(taken)).isEqualTo((byte) 2);
        }
    }

    @Test
    void aFileOfBytesReadsBackAndCannotBeChanged() {
        byte[] content = new byte[200_000];
        new Random(1).nextBytes(content);
        byte[] read = new byte[content.length];
        try (var file = ServerFd.ofBytes(content);
                var copy = ServerFd.duplicate(file.number())) {
            assertThat(copy.read(0, MemorySegment.ofArray(read))).isEqualTo(content.length);
            assertThat(read).isEqualTo(content);
            assertThat(copy.read(content.length - 5, MemorySegment.ofArray(read)))
                    .isEqualTo(5);
            assertThatThrownBy(() ->
                            Files.write(Path.of("/proc/self/fd/" + file.number()), read, StandardOpenOption.WRITE))
                    .isInstanceOf(IOException.class);
        }
        assertThatThrownBy(() -> ServerFd.duplicate(-1)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aFileOfBytesIsAtItsStartForAClientThatReadsIt() throws IOException {
        try (var in = ServerFd.ofBytes(new byte[] {1, 2, 3}).inputStream()) {
            assertThat(in.readAllBytes()).containsExactly(1, 2, 3);
        }
    }

    @Test
    void moreThanAPipeHoldsGoesThroughItsStreams() throws Exception {
        byte[] content = new byte[300_000];
        new Random(2).nextBytes(content);
        try (var pipe = ServerFd.pipe()) {
            var reading = new FutureTask<>(pipe.readEnd().inputStream()::readAllBytes);
            Thread.ofPlatform().start(reading);
            try (var out = pipe.writeEnd().outputStream()) {
                out.write(content[0]);
                out.write(content, 1, content.length - 1);
            }
            assertThat(pipe.writeEnd().isClosed()).isTrue();
            assertThat(reading.get()).isEqualTo(content);
        }
    }

    @Test
    void aStreamThatWaitsEndsAtACloseAnInterruptOrTheReadersGoing() throws IOException {
        try (var pipe = ServerFd.pipe()) {
            var writing = new FutureTask<>(() -> {
                pipe.writeEnd().outputStream().write(new byte[1 << 22]);
                return null;
            });
            Thread.ofPlatform().start(writing);
            assertThat(pipe.readEnd().inputStream().read()).isZero();
            pipe.writeEnd().close();
            assertThatThrownBy(writing::get)
                    .cause()
                    .isInstanceOf(IOException.class)
                    .hasMessageContaining("closed");
        }
        try (var pipe = ServerFd.pipe()) {
            Thread.currentThread().interrupt();
            assertThatThrownBy(pipe.readEnd().inputStream()::read).isInstanceOf(InterruptedIOException.class);
            assertThat(Thread.interrupted()).isTrue();
            pipe.readEnd().close();
            assertThatThrownBy(() -> pipe.writeEnd().outputStream().write(1)).isInstanceOf(IOException.class);
        }
    }
}
