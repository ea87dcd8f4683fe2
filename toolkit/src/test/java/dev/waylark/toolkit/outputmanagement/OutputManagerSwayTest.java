package dev.waylark.toolkit.outputmanagement;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.rigs.CompositorExtension;
import dev.waylark.rigs.Feature;
import dev.waylark.rigs.Needs;
import dev.waylark.rigs.Unpacked;
import dev.waylark.testing.internal.real.Sway;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

@Feature("Outputs: configuring monitors")
class OutputManagerSwayTest {
    @RegisterExtension
    final CompositorExtension<Sway> sway =
            CompositorExtension.of(() -> Sway.builder().size(800, 600).start());

    @Test
    void aTestChangesNothingAndApplyingChangesTheRealOutput() {
        try (Toolkit toolkit = Toolkit.on(Display.connect(sway.socket()));
                Display _ = toolkit.display()) {
            OutputManager manager = OutputManager.open(toolkit);
            Head before = manager.head(Sway.OUTPUT).orElseThrow();
            assertThat(before.mode().orElseThrow())
                    .hasToString(Unpacked.isUnstable() ? "800x600" : "800x600 at 60.0 Hz");

            OutputConfiguration configuration = manager.configure();
            configuration
                    .head(Sway.OUTPUT)
                    .scale(3)
                    .scale(1.5)
                    .customMode(900, 600, 0)
                    .position(30, 40)
                    .transform(WlOutput.Transform.TRANSFORM_90);
            assertThat(Bench.await(toolkit, configuration.test())).isEqualTo(ChangeOutcome.SUCCEEDED);
            assertThat(manager.heads().getFirst().scale()).isEqualTo(1);
            assertThat(Bench.await(toolkit, configuration.apply())).isEqualTo(ChangeOutcome.SUCCEEDED);

            Head after = manager.heads().getFirst();
            assertThat(after.scale()).isEqualTo(1.5);
            assertThat(after.transform()).isEqualTo(WlOutput.Transform.TRANSFORM_90);
            assertThat(after.mode().orElseThrow().width()).isEqualTo(900);
            assertThat(before.scale()).as("a snapshot never changes").isEqualTo(1);
            Output output = toolkit.outputs().getFirst();
            assertThat(List.of(output.x(), output.y(), output.width(), output.height()))
                    .containsExactly(30, 40, 400, 600);
            assertThat(sway.get().msg("-t", "get_outputs")).contains("\"scale\": 1.5");
        }
    }

    @Test
    @Needs(unstable = true)
    void aSecondMonitorIsSwitchedOffAndOnAndUnplugged() {
        sway.get().addOutput();
        try (Toolkit toolkit = Toolkit.on(Display.connect(sway.socket()));
                Display _ = toolkit.display()) {
            OutputManager manager = OutputManager.open(toolkit);
            String second = "HEADLESS-2";

            for (boolean on : List.of(false, true)) {
                OutputConfiguration configuration = manager.configure();
                configuration.head(second).enabled(on);
                assertThat(Bench.await(toolkit, configuration.apply())).isEqualTo(ChangeOutcome.SUCCEEDED);
                assertThat(manager.head(second).orElseThrow().isEnabled()).isEqualTo(on);
                Bench.until(toolkit, "the outputs", () -> toolkit.outputs().size() == (on ? 2 : 1));
            }

            sway.get().msg("output", second, "unplug");
            Bench.until(toolkit, "the head to go", () -> manager.head(second).isEmpty());
            assertThat(Bench.await(toolkit, manager.configure().apply())).isEqualTo(ChangeOutcome.SUCCEEDED);
        }
    }

    @Test
    @Needs(unstable = true)
    void theSnapshotShowsWhatWasLeftOutOfASuccess() {
        try (Toolkit toolkit = Toolkit.on(Display.connect(sway.socket()));
                Display _ = toolkit.display()) {
            OutputManager manager = OutputManager.open(toolkit);
            OutputConfiguration configuration = manager.configure();
            configuration.head(Sway.OUTPUT).scale(2).adaptiveSync(true);

            assertThat(Bench.await(toolkit, configuration.apply())).isEqualTo(ChangeOutcome.SUCCEEDED);
            assertThat(manager.heads().getFirst().scale()).isEqualTo(2);
            assertThat(manager.heads().getFirst().isAdaptiveSync()).isFalse();
        }
    }

    @Test
    void aMonitorPluggedInMeanwhileCancelsAndASecondAttemptWorks() {
        try (Toolkit toolkit = Toolkit.on(Display.connect(sway.socket()));
                Display _ = toolkit.display()) {
            OutputManager manager = OutputManager.open(toolkit);
            OutputConfiguration stale = manager.configure();
            stale.head(Sway.OUTPUT).scale(2);
            sway.get().addOutput();

            CompletableFuture<ChangeOutcome> outcome = stale.apply();
            assertThat(outcome).as("only the compositor knows yet").isNotDone();
            assertThat(Bench.await(toolkit, outcome)).isEqualTo(ChangeOutcome.CANCELLED);
            assertThat(manager.heads()).hasSize(2);

            OutputConfiguration fresh = manager.configure();
            fresh.head(Sway.OUTPUT).scale(2);
            assertThat(Bench.await(toolkit, fresh.apply())).isEqualTo(ChangeOutcome.SUCCEEDED);
            assertThat(manager.heads()).extracting(Head::scale).containsExactlyInAnyOrder(2.0, 1.0);

            manager.close();
            Bench.until(toolkit, "the manager's end", manager.zwlrOutputManagerV1()::isClosed);
            sway.get().addOutput();
            assertThat(OutputManager.open(toolkit).heads()).hasSize(3);
        }
    }
}
