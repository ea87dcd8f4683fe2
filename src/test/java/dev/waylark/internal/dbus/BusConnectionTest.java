package dev.waylark.internal.dbus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BusConnectionTest {
    private static final String DAEMON = "org.freedesktop.DBus";

    @TempDir
    Path folder;

    private String address;
    private Child daemon;

    @BeforeEach
    void startABus() {
        address = "unix:path=" + folder.resolve("bus");
        daemon = Command.of("dbus-daemon", "--session", "--nofork", "--print-address", "--address=" + address)
                .start();
        daemon.awaitOutput("\n");
    }

    @AfterEach
    void stopIt() {
        daemon.close();
    }

    @Test
    void readsTheArgumentsOfASignal() {
        try (BusConnection bus = BusConnection.open("nonsense;unix:path=" + folder.resolve("none") + ";" + address)) {
            bus.subscribe("interface='a.b'");
            assertThat(reply(bus, bus.ask(DAEMON, "/", DAEMON, "NameHasOwner", DAEMON)))
                    .containsExactly(true);
            Command.of("dbus-send", "--bus=" + address, "--type=signal", "/", "a.b.C", "string:text", "int32:-2")
                    .arguments("uint32:4000000000", "variant:double:1.5", "dict:string:boolean:k,false", "byte:1")
                    .run()
                    .requireSuccess();
            BusMessage signal = bus.receive();
            assertThat(signal.signal()).isTrue();
            assertThat(signal.arguments())
                    .containsExactly("text", -2L, 4_000_000_000L, 1.5, List.of(List.of("k", false)), List.of());
        }
    }

    @Test
    void refusesWhatWouldMakeTheLibraryAbort() {
        BusConnection bus = BusConnection.open(address);
        assertThatIllegalArgumentException().isThrownBy(() -> bus.ask("", "/", DAEMON, "Ping"));
        assertThatIllegalArgumentException().isThrownBy(() -> bus.ask(DAEMON, "no path", DAEMON, "Ping"));
        assertThatIllegalArgumentException().isThrownBy(() -> bus.ask(DAEMON, "/", "word", "Ping"));
        assertThatIllegalArgumentException().isThrownBy(() -> bus.ask(DAEMON, "/", DAEMON, "a.b"));
        assertThat(reply(bus, bus.ask(DAEMON, "/", DAEMON, "NameHasOwner", "\ud800\0")))
                .hasSize(1);
        assertThat(CompletableFuture.runAsync(bus::close)
                        .handle((done, failure) -> failure)
                        .join())
                .hasCauseInstanceOf(IllegalStateException.class);
        bus.close();
        bus.close();
        bus.hangUp();
        assertThatIllegalStateException().isThrownBy(bus::receive);
    }

    @Test
    void outlivesTheBus() {
        try (BusConnection bus = BusConnection.open(address)) {
            reply(bus, bus.ask(DAEMON, "/", DAEMON, "GetId"));
            daemon.kill();
            Eventually.until("the end", () -> bus.receive() == null);
            bus.ask(DAEMON, "/", DAEMON, "GetId");
            Eventually.until("the end again", () -> bus.receive() == null);
        }
    }

    @Test
    void startsNoProgram() {
        Path sign = folder.resolve("ran");
        assertThat(BusConnection.open("unixexec:path=touch,argv1=" + sign)).isNull();
        assertThat(BusConnection.open("")).isNull();
        assertThat(sign).doesNotExist();
    }

    private static List<Object> reply(BusConnection bus, int question) {
        BusMessage message;
        do {
            message = bus.receive();
        } while (message.replyTo() != question);
        return message.arguments();
    }
}
