package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import dev.waylark.testing.internal.real.Desktop;
import dev.waylark.testing.internal.real.RealCompositor;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/** Runs small test classes, to see what the annotations make of them. */
class OnCompositorsTest {
    private static final String RESULTS = "waylark.test.results";
    private static final String LAYERS = "zwlr_layer_shell_v1";

    @TempDir
    Path folder;

    @OnCompositors({Desktop.WESTON, Desktop.SWAY})
    @Feature("Layers")
    static class Offered {
        @Test
        @Needs(LAYERS)
        void runs(RealCompositor compositor) {
            assertThat(compositor.offers(LAYERS, 1)).isTrue();
        }

        @Test
        @Feature("Quirks")
        @NotOn(value = "sway", because = "it is odd")
        void fails(RealCompositor compositor) {
            assertThat(compositor.offers(LAYERS, 1)).isTrue();
        }
    }

    @OnCompositors(Desktop.SWAY)
    static class Idle {
        @Test
        @Needs(LAYERS + ":99")
        void tooNew() {
            throw new AssertionError("it ran");
        }

        @Test
        @Needs("zwlr_lair_shell_v1")
        void misspelt() {
            throw new AssertionError("it ran");
        }
    }

    @OnCompositors(Desktop.SWAY)
    @TestMethodOrder(MethodOrderer.MethodName.class)
    static class Shared {
        static final List<Long> PIDS = new ArrayList<>();

        @Test
        void first(RealCompositor compositor) {
            PIDS.add(compositor.pid());
            compositor.scale(2);
        }

        @Test
        void second(RealCompositor compositor) {
            PIDS.add(compositor.pid());
            assertThat(compositor.run("wayland-info")).contains("scale: 1");
            compositor.kill();
        }

        @Test
        void third(RealCompositor compositor) {
            PIDS.add(compositor.pid());
        }
    }

    @Test
    void recordsWhatRanAndWhyTheRestDidNot() throws IOException {
        assertThat(failuresOf(Offered.class)).hasSize(1);
        String weston = Desktop.WESTON.release();
        String sway = Desktop.SWAY.release();
        assertThat(Files.readAllLines(folder.resolve("results")))
                .containsExactlyInAnyOrder(
                        "Layers\t" + weston + "\tNOT_OFFERED\tOffered.runs\tit does not offer " + LAYERS,
                        "Layers\t" + sway + "\tPASSED\tOffered.runs\t",
                        "Quirks\t" + weston + "\tFAILED\tOffered.fails\t",
                        "Quirks\t" + sway + "\tNOT_SHOWN\tOffered.fails\tit is odd");
    }

    @Test
    void failsATestThatNoCompositorRuns() {
        assertThat(failuresOf(Idle.class))
                .hasSize(2)
                .anyMatch(message -> message.contains("no protocol defines zwlr_lair_shell_v1"))
                .anyMatch(message -> message.contains("no compositor ran [tooNew]"));
    }

    @Test
    void sharesOneProcessUntilItDies() {
        assertThat(failuresOf(Shared.class)).isEmpty();
        assertThat(Shared.PIDS.get(1)).isEqualTo(Shared.PIDS.get(0)).isNotEqualTo(Shared.PIDS.get(2));
        assertThat(Shared.PIDS).allMatch(pid -> ProcessHandle.of(pid).isEmpty());
    }

    private List<String> failuresOf(Class<?> tests) {
        var listener = new SummaryGeneratingListener();
        System.setProperty(RESULTS, folder.resolve("results").toString());
        try {
            LauncherFactory.create()
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(selectClass(tests))
                                    .build(),
                            listener);
        } finally {
            System.clearProperty(RESULTS);
        }
        return listener.getSummary().getFailures().stream()
                .map(failure -> failure.getException().getMessage())
                .toList();
    }
}
