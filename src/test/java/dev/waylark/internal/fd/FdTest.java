package dev.waylark.internal.fd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatNoException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Fd;
import dev.waylark.Rig;
import dev.waylark.WaylandException;
import dev.waylark.Worker;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.libc.LibC;
import dev.waylark.rigs.wire.Descriptor;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.util.Random;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FdTest {
    @AutoClose
    private final Fd.Pipe pipe = Fd.pipe();

    @ParameterizedTest(name = "virtual: {0}")
    @ValueSource(booleans = {false, true})
    void streamsCarryMoreThanAPipeHolds(boolean virtual) throws IOException {
        byte[] bytes = new byte[300_000];
        new Random(1).nextBytes(bytes);
        Worker writer = Worker.start(
                virtual,
                () -> assertThatNoException().isThrownBy(() -> {
                    try (OutputStream out = pipe.writeEnd().outputStream()) {
                        out.write(bytes);
                    }
                }));

        assertThat(pipe.readEnd().inputStream().readAllBytes()).isEqualTo(bytes);
        writer.join();
    }

    @ParameterizedTest(name = "virtual: {0}")
    @ValueSource(booleans = {false, true})
    void aWaitingReadEndsOnInterruptAndOnClose(boolean virtual) {
        InputStream in = pipe.readEnd().inputStream();
        Worker interrupted =
                Worker.start(virtual, () -> assertThatThrownBy(in::read).isInstanceOf(InterruptedIOException.class));
        Worker closed = Worker.start(
                virtual, () -> assertThatIOException().isThrownBy(in::read).withMessageContaining("closed"));

        interrupted.thread.interrupt();
        interrupted.join();
        pipe.readEnd().close();
        closed.join();
    }

    @Test
    void writingToAReaderThatHasGoneThrows() {
        pipe.readEnd().close();

        assertThatIOException().isThrownBy(() -> pipe.writeEnd().outputStream().write(1));
    }

    @Test
    void aSecondCloseCannotHitAReusedNumber() {
        int number = pipe.writeEnd().number();
        pipe.writeEnd().close();
        try (Fd successor = Fd.adopt(
                (int) WordCall.call(LibC.fcntl.address(), pipe.readEnd().number(), LibC.F_DUPFD_CLOEXEC(), number))) {
            pipe.writeEnd().close();

            assertThat(Descriptors.isOpen(successor.number())).isTrue();
        }
        assertThatIllegalStateException().isThrownBy(pipe.writeEnd()::duplicate);
        assertThatIllegalArgumentException().isThrownBy(() -> Fd.adopt(-1));
    }

    @Test
    void aMappingIsReadOnlyWithinTheFileAndEndsWithItsArena() throws IOException {
        int before = Rig.mapped("/memfd:waylark-server").size();
        MemorySegment mapping;
        try (Descriptor file = Descriptor.memory(new byte[] {4, 5});
                Arena arena = Arena.ofConfined()) {
            try (Fd fd = Fd.duplicate(file.number())) {
                assertThatIllegalArgumentException().isThrownBy(() -> fd.map(3, arena));
                assertThatIllegalArgumentException().isThrownBy(() -> fd.map(0, arena));
                assertThatExceptionOfType(WaylandException.class)
                        .isThrownBy(() -> pipe.readEnd().map(1, arena));
                mapping = fd.map(2, arena);
            }
            assertThat(mapping.isReadOnly()).isTrue();
            assertThat(mapping.get(ValueLayout.JAVA_BYTE, 1)).isEqualTo((byte) 5);
        }
        assertThat(mapping.scope().isAlive()).isFalse();
        assertThat(Rig.mapped("/memfd:waylark-server")).hasSize(before);
    }
}
