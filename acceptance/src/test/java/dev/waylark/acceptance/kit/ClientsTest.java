package dev.waylark.acceptance.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.testing.DrivenStep;
import dev.waylark.testing.TestDesktop;
import dev.waylark.testing.TestProgram;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What a launched JVM is given, and how long a client in the test's JVM is driven. */
class ClientsTest {
    @RegisterExtension
    final TestDesktop desktop = new TestDesktop();

    static final class Reporter {
        public static void main(String[] arguments) {
            System.out.println(System.getProperty("user.home"));
            System.out.println("Grüße");
            System.err.println("Ärger");
            // The default would be UTF-8 too wherever a locale is set, so the options are shown as well.
            ManagementFactory.getRuntimeMXBean().getInputArguments().forEach(System.out::println);
        }
    }

    @Test
    void aLaunchedJvmHasThePrivateHomeAndPrintsUtf8() {
        TestProgram program = desktop.launch(Reporter.class);

        assertThat(program.awaitExit()).isZero();
        assertThat(program.errorOutput()).contains("Ärger");
        assertThat(program.output().lines())
                .contains("Grüße", "-Dstdout.encoding=UTF-8", "-Dstderr.encoding=UTF-8")
                .startsWith(Path.of(desktop.socket()).getParent().toString());
    }

    @Test
    void closingAStepStopsThatOneAlone() {
        List<String> turns = new ArrayList<>();
        Runnable turn = () -> turns.add("turn");
        DrivenStep first = desktop.drive(turn);
        desktop.drive(turn);
        desktop.await("a round", () -> true);
        assertThat(turns).hasSize(2);

        first.close();
        first.close();
        desktop.await("a round", () -> true);

        assertThat(turns).hasSize(3);
    }

    @Test
    void anExpectedErrorDropsOnlyTheStepThatMetIt() {
        try (var careless = new Bare(desktop);
                var careful = new Canvas(desktop)) {
            careless.surface.setBufferScale(0);
            desktop.awaitProtocolError();

            careful.open(320, 200, Canvas.BLUE);
            assertThat(desktop.awaitColor(Canvas.BLUE).width).isEqualTo(320);
        }
        desktop.drive(() -> Integer.parseInt("x"));
        assertThatThrownBy(desktop::awaitProtocolError).isInstanceOf(NumberFormatException.class);
    }

    /** The build hides these, or the toolkits in these tests would read the settings of whoever runs them. */
    @Test
    void thisJvmCannotFindARealDesktopOrItsBus() {
        assertThat(System.getenv().keySet())
                .doesNotContain("WAYLAND_DISPLAY", "WAYLAND_SOCKET", "XDG_RUNTIME_DIR", "DBUS_SESSION_BUS_ADDRESS");
    }
}
