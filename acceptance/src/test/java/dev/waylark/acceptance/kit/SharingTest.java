package dev.waylark.acceptance.kit;

import static dev.waylark.acceptance.kit.InnerTests.failures;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.acceptance.kit.InnerTests.Doomed;
import dev.waylark.testing.DesktopKind;
import dev.waylark.testing.TestDesktop;
import dev.waylark.toolkit.Window;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** The extension in a static field, and under JUnit's parallel execution. */
class SharingTest {
    private static final Map<String, String> PARALLEL = Map.of(
            "junit.jupiter.execution.parallel.enabled", "true",
            "junit.jupiter.execution.parallel.mode.default", "concurrent",
            "junit.jupiter.execution.parallel.config.strategy", "fixed",
            "junit.jupiter.execution.parallel.config.fixed.parallelism", "8");

    @Doomed
    static class InTurn {
        @RegisterExtension
        static final TestDesktop DESKTOP = new TestDesktop();

        private static final Set<String> SOCKETS = new HashSet<>();

        @BeforeAll
        static void isRefusedBeforeTheTests() {
            assertThatThrownBy(DESKTOP::socket).hasMessageContaining("runs only during a test");
        }

        @RepeatedTest(2)
        void opensAWindow() {
            SOCKETS.add(DESKTOP.socket());
            try (var canvas = new Canvas(DESKTOP)) {
                canvas.open(320, 200, Canvas.BLUE);
                assertThat(DESKTOP.awaitColor(Canvas.BLUE).width).isEqualTo(320);
            }
        }
    }

    @Test
    void aStaticFieldGivesEachTestANewDesktop() {
        assertThat(failures(InTurn.class)).isEmpty();
        assertThat(InTurn.SOCKETS).hasSize(2);
    }

    @Doomed
    static class Crowded {
        private static final AtomicInteger ENDED = new AtomicInteger();

        @RegisterExtension
        @Order(1)
        static final AfterEachCallback COUNTER = context -> ENDED.incrementAndGet();

        @RegisterExtension
        static final TestDesktop DESKTOP = new TestDesktop();

        @RepeatedTest(2)
        void outlastsTheOther() {
            DESKTOP.await("the other test to end", () -> ENDED.get() == 1);
            assertThat(DESKTOP.screenshot().getWidth()).isEqualTo(1280);
        }
    }

    @Test
    void aStaticFieldRefusesASecondTestAtOnceAndServesTheFirst() {
        assertThat(failures(Crowded.class, PARALLEL))
                .singleElement()
                .satisfies(failure -> assertThat(failure).hasMessageContainingAll("in parallel", "not static"));
    }

    @Doomed
    @ParameterizedClass
    @EnumSource(names = {"SCRIPTED", "SWAY"})
    static class SideBySide {
        private static final AtomicInteger STARTED = new AtomicInteger();

        @RegisterExtension
        final TestDesktop desktop;

        SideBySide(DesktopKind kind) {
            desktop = new TestDesktop(kind).withSize(640, 480);
        }

        @RepeatedTest(2)
        void seesOnlyItsOwnWindowAndKeys() {
            int number = STARTED.incrementAndGet();
            desktop.await("another test to run", () -> STARTED.get() > 1);
            try (var canvas = new Canvas(desktop)) {
                Window window = canvas.open(300 + 10 * number, 200, Canvas.BLUE);
                desktop.await("the focus", window::isActivated);
                assertThat(desktop.awaitColor(Canvas.BLUE).width).isEqualTo(300 + 10 * number);
                desktop.type(number + ".");
                desktop.await("the keys", () -> canvas.typed.length() >= 2);
                assertThat(canvas.typed).hasToString(number + ".");
            }
        }
    }

    @Test
    void testsWithAFieldEachRunInParallel() {
        assertThat(failures(SideBySide.class, PARALLEL)).isEmpty();
        assertThat(SideBySide.STARTED).hasValue(4);
    }
}
