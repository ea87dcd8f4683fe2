package dev.waylark.internal.connection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.Forked;
import dev.waylark.Rig;
import dev.waylark.Transport;
import dev.waylark.Worker;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.protocol.wayland.WlCompositor;
import dev.waylark.raw.libc.LibC;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.ScriptedCompositor;
import dev.waylark.server.internal.sys.Sockets;
import dev.waylark.testing.internal.process.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

public class ConnectTest {
    @RegisterExtension
    static final CompositorExtension<ScriptedCompositor> COMPOSITOR = CompositorExtension.of(Rig::startCompositor);

    @TempDir
    Path folder;

    static void connect() {
        try (Display display = Display.connect()) {
            System.out.println(display.globals().size() + " globals");
        } catch (ConnectionException e) {
            System.out.println(e.getMessage());
        }
    }

    static void connectTwiceWithAnInheritedSocket() {
        // Java's children inherit no sockets, so this puts one where WAYLAND_SOCKET says.
        int socket = Sockets.connect(Path.of(System.getenv("SOCKET"))).number();
        assertThat(WordCall.call(LibC.fcntl.address(), socket, LibC.F_DUPFD_CLOEXEC(), 200))
                .isEqualTo(200);
        Display.connect(System.getenv("FOLDER") + "/first").close();
        System.out.println(refusal(System.getenv("FOLDER") + "/second"));
    }

    /** All that a program with these variables prints, which must be one line. */
    private static String said(Map<String, String> environment) {
        Outcome outcome = Forked.method(ConnectTest.class, "connect")
                .environment(environment)
                .run()
                .requireSuccess();
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out()).hasLineCount(1);
        return outcome.out();
    }

    private static String refusal(Object name) {
        return catchThrowableOfType(ConnectionException.class, () -> Display.connect(name.toString()))
                .getMessage();
    }

    private Map<String, String> withLibrariesHere() {
        var environment = new HashMap<>(COMPOSITOR.get().environment());
        environment.put("LD_LIBRARY_PATH", folder.toString());
        return environment;
    }

    @Test
    void noRuntimeFolder() {
        assertThat(said(Map.of())).contains("XDG_RUNTIME_DIR is not set", "wayland-0", "set XDG_RUNTIME_DIR");
    }

    @Test
    void noCompositor() {
        assertThat(said(Map.of("XDG_RUNTIME_DIR", folder.toString())))
                .contains("tried " + folder + "/wayland-0", "WAYLAND_DISPLAY is not set", "Start a Wayland compositor");
    }

    @Test
    void aStaleSocket() {
        Sockets.listen(folder.resolve("wayland-3")).close();

        assertThat(said(Map.of("XDG_RUNTIME_DIR", folder.toString(), "WAYLAND_DISPLAY", "wayland-3")))
                .contains(
                        "tried " + folder + "/wayland-3 (from WAYLAND_DISPLAY)", "stale", "Start a Wayland compositor");
    }

    @Test
    @Tag("libwayland")
    void noLibwayland() throws IOException {
        // The loader stops at a file that it cannot load, which hides the system's.
        Files.createFile(folder.resolve("libwayland-client.so.0"));

        assertThat(said(withLibrariesHere()))
                .contains(
                        "Cannot load libwayland-client.so.0",
                        "package libwayland-client0",
                        "-Dwaylark.transport=direct");
    }

    @Test
    @Tag("libwayland")
    void aLibwaylandThatIsTooOld() throws IOException {
        Files.copy(Rig.mapped("/libm.so").getFirst(), folder.resolve("libwayland-client.so.0"));

        assertThat(said(withLibrariesHere())).contains("older than 1.20", "Upgrade");
    }

    @Test
    @Tag("libwayland")
    void theDevelopmentPackagesLinkIsNotNeeded() throws IOException {
        Files.createFile(folder.resolve("libwayland-client.so"));

        assertThat(said(withLibrariesHere())).isEqualTo("4 globals\n");
    }

    @Test
    void theDirectTransportNeedsNoLibwayland() throws IOException {
        Files.createFile(folder.resolve("libwayland-client.so.0"));

        Outcome outcome = Forked.method(ConnectTest.class, "connect", "-Dwaylark.transport=direct")
                .environment(withLibrariesHere())
                .run();

        assertThat(outcome.requireSuccess().out()).isEqualTo("4 globals\n");
    }

    @Test
    void theDirectTransportNeverLoadsLibwayland() {
        Forked.against(COMPOSITOR.get(), ConnectTest.class, "connectDirectly", "-Dwaylark.transport=libwayland");
    }

    static void connectDirectly() throws IOException {
        try (Display display = Display.connect(Transport.DIRECT)) {
            display.bind(WlCompositor.INTERFACE, 6).createSurface().frame();
            display.createQueue("other").roundtrip();
        }
        assertThat(Rig.mapped("libwayland")).isEmpty();
    }

    @Test
    void aTransportThatIsNamedWinsAndOtherwiseThePropertyDoes() {
        for (Transport transport : Transport.values()) {
            try (Display display = Display.connect(COMPOSITOR.socket(), transport)) {
                assertThat(display.transport()).isEqualTo(transport);
            }
        }
        try (Display display = Display.connect(COMPOSITOR.socket())) {
            assertThat(display.transport().name())
                    .isEqualToIgnoringCase(System.getProperty("waylark.transport", "libwayland"));
        }
    }

    @Test
    void anUnknownTransport() {
        Outcome outcome = Forked.method(ConnectTest.class, "connect", "-Dwaylark.transport=fast")
                .environment(COMPOSITOR.get().environment())
                .run();

        assertThat(outcome.err())
                .contains(
                        "IllegalArgumentException: -Dwaylark.transport is \"fast\", but must be libwayland or direct");
    }

    @Test
    void aBadInheritedSocketOverridesAGoodName() {
        var environment = new HashMap<>(COMPOSITOR.get().environment());
        environment.put("WAYLAND_SOCKET", "999");

        assertThat(said(environment)).contains("WAYLAND_SOCKET is \"999\"", "Unset it");
    }

    @Test
    void anInheritedSocketOverridesANameOnceAndIsNotBlamedAfterwards() {
        Outcome outcome = Forked.method(ConnectTest.class, "connectTwiceWithAnInheritedSocket")
                .environment(
                        Map.of("SOCKET", COMPOSITOR.socket(), "WAYLAND_SOCKET", "200", "FOLDER", folder.toString()))
                .run();

        assertThat(outcome.requireSuccess().out()).contains("second, which does not exist");
    }

    @Test
    void namesThatCannotBeASocket() throws IOException {
        assertThat(refusal(Files.createFile(folder.resolve("file")))).contains("not a socket");
        assertThat(refusal(folder.resolve("x".repeat(108)))).contains("at most 107 bytes");
        assertThatIllegalArgumentException().isThrownBy(() -> Display.connect("a\0b"));
    }

    @Test
    void aConnectedDescriptorIsTakenOver() {
        try (var socket = Sockets.connect(Path.of(COMPOSITOR.socket()))) {
            Fd given = Fd.duplicate(socket.number());
            try (Display display = Display.connect(given)) {
                assertThat(display.globals()).hasSize(4);
                assertThat(given.isClosed()).isTrue();
            }
        }
    }

    @Test
    void aDescriptorThatIsNoSocketIsTakenOverToo() {
        try (Fd.Pipe pipe = Fd.pipe()) {
            assertThatThrownBy(() -> Display.connect(pipe.writeEnd()))
                    .isInstanceOf(ConnectionException.class)
                    .hasMessageContaining("socket");
            Worker.start(() -> assertThat(pipe.readEnd().inputStream()).isEmpty())
                    .join();
        }
    }

    @Test
    void aCompositorThatHangsUpAtOnce() {
        try (ScriptedCompositor rude = ScriptedCompositor.start()) {
            rude.instead("wl_display.sync", sync -> sync.client().hangUp());

            assertThat(refusal(rude.socket())).contains("closed the connection").doesNotContain("Close this display");
        }
    }
}
