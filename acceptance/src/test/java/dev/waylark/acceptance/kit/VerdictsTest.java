package dev.waylark.acceptance.kit;

import static dev.waylark.acceptance.kit.InnerTests.failures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.Display;
import dev.waylark.WaylandException;
import dev.waylark.acceptance.kit.InnerTests.Doomed;
import dev.waylark.protocol.xdgsystembell.v1.XdgSystemBellV1;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.xdgsystembell.v1.XdgSystemBellV1Resource;
import dev.waylark.testing.DesktopKind;
import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.TestProgram;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** Runs tests that must fail, and reads what their author would be told. */
class VerdictsTest {
    private static final List<Path> FOLDERS = new ArrayList<>();
    private static final List<ProcessHandle> GRANDCHILDREN = new ArrayList<>();

    @Doomed
    @ParameterizedClass
    @EnumSource(names = {"SCRIPTED", "SWAY"})
    static class Careless {
        @RegisterExtension
        final TestDesktop desktop;

        Careless(DesktopKind kind) {
            desktop = new TestDesktop(kind);
        }

        @Test
        void breaksTheProtocolAndSwallowsTheError() {
            FOLDERS.add(Path.of(desktop.socket()).getParent());
            TestProgram shell = desktop.launch("sh", "-c", "sleep 600 & echo $!; echo started; wait");
            shell.awaitOutput("started");
            GRANDCHILDREN.add(ProcessHandle.of(Long.parseLong(shell.output().split("\n")[0]))
                    .orElseThrow());
            try (var client = new Bare(desktop)) {
                client.surface.setBufferScale(0);
                assertThatThrownBy(client.display::roundtrip).isInstanceOf(WaylandException.class);
            }
        }
    }

    @Test
    void aViolationFailsATestThatNeverWaitsAndNothingIsLeftBehind() {
        assertThat(failures(Careless.class)).hasSize(2).allSatisfy(failure -> {
            assertThat(failure).hasMessageMatching("A client broke the protocol: wl_surface#\\d+: error 0: .*");
            assertThat(failure.getSuppressed()[0]).hasMessageEndingWith("started\n");
        });

        assertThat(FOLDERS).hasSize(2).noneMatch(Files::exists);
        // A process that has ended has no command, even if nobody has collected it yet.
        Eventually.passes(() -> assertThat(GRANDCHILDREN)
                .hasSize(2)
                .allMatch(child -> child.info().command().isEmpty()));
        assertThat(ProcessHandle.current().descendants()).isEmpty();
        assertThat(Thread.getAllStackTraces().keySet())
                .noneMatch(thread -> thread.getName().contains("scripted-desktop"));
    }

    @Doomed
    static class Throwing {
        @RegisterExtension
        final TestDesktop desktop = new TestDesktop();

        @Test
        void assertsInAListener() {
            desktop.onServer(server -> server.addGlobal(XdgSystemBellV1Resource.INTERFACE, 1, bell -> {
                throw new AssertionError("the wrong bell");
            }));
            try (Display display = Display.connect(desktop.socket())) {
                display.bind(XdgSystemBellV1.INTERFACE, 1);
                display.flush();
                desktop.await("what never comes", () -> false);
            }
        }
    }

    @Test
    void whatAListenerThrowsEndsAWait() {
        assertThat(failures(Throwing.class))
                .singleElement()
                .satisfies(failure -> assertThat(failure).cause().hasMessage("the wrong bell"));
    }

    @Doomed
    static class Late {
        private static final List<Bare> LEFT_OPEN = new ArrayList<>();

        @RegisterExtension
        final TestDesktop desktop = new TestDesktop();

        @Test
        void aProgramFailsAndAStepsErrorDoesNotExcuseIt() {
            try (var client = new Bare(desktop)) {
                client.surface.setBufferScale(0);
                desktop.awaitProtocolError();
            }
            launchOneThatFails();
        }

        @Test
        void aListenerThrowsWhenTheLastClientIsDisconnected() {
            desktop.onServer(server -> server.onClient(client -> client.onDisconnect(() -> {
                throw new AssertionError("too late");
            })));
            LEFT_OPEN.add(new Bare(desktop));
        }

        @Test
        void passesWithTheStatusCollected() {
            assertThat(launchOneThatFails().awaitExit()).isEqualTo(3);
        }

        @Test
        void passesWithAnErrorThatMayHaveBeenTheProgramsOwn() {
            try (var client = new Bare(desktop)) {
                client.surface.setBufferScale(0);
                assertThatThrownBy(client.display::roundtrip).isInstanceOf(WaylandException.class);
            }
            desktop.awaitProtocolError();
            launchOneThatFails();
        }

        private TestProgram launchOneThatFails() {
            TestProgram program = desktop.launch("sh", "-c", "echo leaves; exit 3");
            Eventually.until("its end", () -> program.toString().contains("has ended"));
            return program;
        }
    }

    @Test
    void whatGoesWrongAfterTheLastWaitFailsTheTest() {
        List<Throwable> failures = failures(Late.class);
        Late.LEFT_OPEN.forEach(Bare::close);

        assertThat(failures)
                .satisfiesExactlyInAnyOrder(
                        failure -> {
                            assertThat(failure).hasMessageContainingAll("sh has ended with status 3.", "awaitExit");
                            assertThat(failure.getSuppressed()[0]).hasMessageEndingWith("leaves\n");
                        },
                        failure -> assertThat(failure).cause().hasMessage("too late"));
    }

    @Doomed
    @ParameterizedClass
    @EnumSource(names = {"SCRIPTED", "SWAY"})
    static class Modular {
        @RegisterExtension
        final TestDesktop desktop;

        Modular(DesktopKind kind) {
            desktop = new TestDesktop(kind);
        }

        public static void main(String[] arguments) {
            failures(Modular.class).forEach(failure -> System.out.println(failure.getMessage()));
        }

        @Test
        void takesAKey() {
            desktop.type("a");
        }
    }

    @Test
    void withOnlyTheServerOnTheModulePathTheScriptedDesktopRunsAndARealOneNamesTheMend() throws Exception {
        Path server = Path.of(WaylandServer.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());

        Outcome outcome = ForkedJvm.of(Modular.class, "--module-path=" + server, "--add-modules=dev.waylark.server")
                .run();

        assertThat(outcome.requireSuccess().out().lines())
                .singleElement()
                .asString()
                .contains("<useModulePath>false</useModulePath>");
    }

    @Doomed
    @ParameterizedClass
    @EnumSource(DesktopKind.class)
    static class Waiting {
        @RegisterExtension
        final TestDesktop desktop;

        Waiting(DesktopKind kind) {
            desktop = new TestDesktop(kind);
        }

        public static void main(String[] arguments) {
            failures(Waiting.class).forEach(failure -> System.out.println(failure.getMessage()));
        }

        @Test
        void inVain() {
            assertThatThrownBy(() -> desktop.await("nothing", () -> false)).hasMessageContaining("TestDesktop.drive");
            desktop.launch("/bin/sh", "-c", "exit 3");
            desktop.awaitColor(0x123456);
        }
    }

    /** The second JVM finds no program at all, and has no rigs to lead it to the unpacked compositors. */
    @Test
    void withNothingInstalledTheScriptedDesktopRunsAndTheOthersNameTheirPackages(@TempDir Path folder) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(":"))
                .filter(entry -> !entry.matches(".*/(rigs|waylark-rigs[^/]*)(/.*)?"))
                .collect(Collectors.joining(":"));

        Outcome outcome = ForkedJvm.java(
                        "--enable-native-access=ALL-UNNAMED",
                        "-Dwaylark.test.patience=1",
                        "-cp",
                        classPath,
                        Waiting.class.getName())
                .environment("PATH", folder.toString())
                .directory(folder)
                .run();

        assertThat(outcome.requireSuccess().out())
                .contains(
                        "Gave up waiting for the colour 123456 after 1 s.",
                        "/bin/sh has ended with status 3.",
                        "apt install sway swaybg grim dbus-daemon\n",
                        "apt install weston xvfb xdotool x11-xkb-utils dbus-daemon\n",
                        "apt install mutter pipewire-bin gstreamer1.0-tools gstreamer1.0-pipewire dbus-daemon\n",
                        "apt install kwin-wayland xvfb xdotool dbus-daemon\n");
        assertThat(folder.resolve("target/screenshots/Waiting-inVain-SCRIPTED.png"))
                .exists();
    }
}
