package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Weston;
import java.io.IOException;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;
import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ForkedJvmTest {
    static final class Program {
        public static void main(String[] args) throws IOException {
            switch (args[0]) {
                case "crash" -> MemorySegment.ofAddress(8).reinterpret(8).set(ValueLayout.JAVA_INT, 0, 1);
                case "abandon" -> {
                    var weston = Weston.start();
                    System.out.println(weston.pid() + " " + weston.runtimeFolder());
                }
                default -> {
                    System.out.print(System.getenv("GREETING") + (char) System.in.read());
                    System.err.print(System.getProperty("mood"));
                    System.exit(3);
                }
            }
        }
    }

    @Test
    void capturesOutputAndStatus() {
        Outcome outcome = ForkedJvm.of(Program.class, "-Dmood=fine")
                .arguments("talk")
                .environment("GREETING", "hello")
                .input("!")
                .run();
        assertThat(outcome.out()).isEqualTo("hello!");
        assertThat(outcome.err()).isEqualTo("fine");
        assertThatThrownBy(outcome::requireSuccess).hasMessageContaining("exited with 3");
    }

    @Test
    void noticesACrash() {
        assertThatThrownBy(() -> ForkedJvm.of(Program.class).arguments("crash").run())
                .hasMessageContaining("the JVM crashed")
                .hasMessageContaining("SIGSEGV");
    }

    @Test
    void aCompositorThatWasNeverClosedEndsWithItsJvm() {
        String[] left = ForkedJvm.of(Program.class)
                .arguments("abandon")
                .run()
                .requireSuccess()
                .out()
                .strip()
                .split(" ", 2);
        assertThat(ProcessHandle.of(Long.parseLong(left[0]))).isEmpty();
        assertThat(Path.of(left[1])).doesNotExist();
    }

    @Test
    void aTimeOutFailsAndClosingStopsTheProcess() {
        var child =
                Command.of("cat").interactive().timeout(Duration.ofMillis(20)).start();
        child.write("still here");
        Eventually.until("the echo", () -> child.out().equals("still here"));
        assertThatThrownBy(child::await).hasMessageContaining("still running").hasMessageContaining("still here");
        child.close();
        assertThat(child.isAlive()).isFalse();
    }
}
