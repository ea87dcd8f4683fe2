package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.server.internal.sys.OpenFd;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.server.internal.wire.ListeningSocket;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.BindException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SocketTest {
    @TempDir
    Path folder;

    private Path path;

    @BeforeEach
    void name() {
        path = folder.resolve("wayland-7");
    }

    private WaylandServer listen() {
        return WaylandServer.listen(path.toString());
    }

    /** The other program is {@code flock}, which takes the kind of lock that libwayland does. */
    private boolean anotherProgramGetsTheLock() throws IOException, InterruptedException {
        return new ProcessBuilder("flock", "--nonblock", path + ".lock", "true")
                        .start()
                        .waitFor()
                == 0;
    }

    @Test
    void theNameIsLockedUntilTheServerClosesAndThenNothingIsLeft() throws IOException, InterruptedException {
        WaylandServer server = listen();
        assertThat(anotherProgramGetsTheLock()).isFalse();
        assertThatThrownBy(this::listen).hasCauseInstanceOf(BindException.class).hasMessageContaining("another server");
        Sockets.connect(path).close();

        server.close();
        assertThat(folder).isEmptyDirectory();
        assertThat(anotherProgramGetsTheLock()).isTrue();
        try (var _ = listen()) {
            server.close();
            server.run();
            assertThat(path).exists();
        }
    }

    @Test
    void aDeadServersSocketIsReplaced() {
        Sockets.listen(path).close();

        try (var server = listen()) {
            assertThat(server.socket()).isEqualTo(path);
            assertThat(Sockets.isAbandoned(path)).isFalse();
        }
    }

    @Test
    void aDocumentOrAnotherProgramsSocketIsLeftAlone() throws IOException {
        Files.writeString(path, "text");
        assertThatThrownBy(this::listen).hasCauseInstanceOf(BindException.class);
        assertThat(path).hasContent("text");

        Files.delete(path);
        try (var _ = Sockets.listen(path)) {
            assertThatThrownBy(this::listen).hasCauseInstanceOf(BindException.class);
            assertThat(folder.toFile().list()).containsExactly("wayland-7");
        }
    }

    @Test
    void aNameThatCannotWorkIsExplained() {
        assertThatIllegalStateException()
                .isThrownBy(() -> WaylandServer.listen("wayland-7"))
                .withMessageContaining("XDG_RUNTIME_DIR");
        assertThatIllegalArgumentException().isThrownBy(() -> WaylandServer.listen(""));
        assertThatIllegalArgumentException().isThrownBy(() -> WaylandServer.listen(path + "x".repeat(108)));
        assertThatThrownBy(() -> WaylandServer.listen(path + "/below"))
                .isInstanceOf(UncheckedIOException.class)
                .hasMessageContaining(path + "/below");
    }

    /** Connecting to one of these is refused just as it is to a dead server's socket. */
    @Test
    void aNamedPipeIsLeftAlone() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", path.toString()).start().waitFor())
                .isZero();

        assertThatThrownBy(this::listen).hasCauseInstanceOf(BindException.class);
        assertThat(path).exists();
    }

    @Test
    void whoeverWinsARaceForTheNameHoldsTheLockThatOthersSee() throws Exception {
        Callable<Integer> contender = () -> {
            int wins = 0;
            for (int i = 0; i < 3000; i++) {
                try (var _ = ListeningSocket.open(path.toString());
                        OpenFd second = OpenFd.lock(Path.of(path + ".lock"))) {
                    assertThat(second).as("a second lock").isNull();
                    wins++;
                } catch (UncheckedIOException lost) {
                    assertThat(lost).hasMessageContaining("another server");
                }
            }
            return wins;
        };
        int wins = 0;
        try (var threads = Executors.newFixedThreadPool(4)) {
            for (var result : threads.invokeAll(Collections.nCopies(4, contender))) {
                wins += result.get();
            }
        }
        assertThat(wins).isPositive();
    }
}
