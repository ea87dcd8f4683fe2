package dev.waylark.toolkit.outputmanagement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.rigs.Resource;
import dev.waylark.toolkit.internal.extension.Bench;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OutputManagerTest {
    private static final String CONFIGURATION = "zwlr_output_configuration";

    @RegisterExtension
    final Bench bench = new Bench();

    private final List<String> heard = new ArrayList<>();
    private Resource global;
    private Resource panel;
    private Resource fastMode;
    private Resource projector;

    private OutputManager open(int version) {
        bench.server.advertise("zwlr_output_manager_v1", version, bound -> {
            global = bound;
            panel = head("DP-1", 1);
            panel.send("physical_size", 600, 340);
            panel.sendIfSupported("make", "Acme");
            panel.sendIfSupported("model", "Wide");
            panel.sendIfSupported("serial_number", "42");
            Resource usual = mode(panel, 2560, 59_951);
            usual.send("preferred");
            fastMode = mode(panel, 1920, 144_000);
            panel.send("current_mode", usual);
            panel.send("position", -10, 20);
            panel.send("scale", 1.25);
            panel.sendIfSupported("adaptive_sync", 1);
            projector = head("HDMI-A-1", 0);
            mode(projector, 1024, 60_000);
            bound.send("done", 7);
        });
        bench.settle();
        OutputManager manager = OutputManager.open(bench.toolkit);
        manager.addListener(new OutputManagerListener() {
            @Override
            public void headsChanged(OutputManager changed) {
                heard.add(changed.toString());
            }

            @Override
            public void finished(OutputManager finished) {
                heard.add("finished");
            }
        });
        return manager;
    }

    private Resource head(String name, int enabled) {
        Resource head = global.create("head");
        head.send("name", name);
        head.send("enabled", enabled);
        return head;
    }

    private static Resource mode(Resource head, int width, int refresh) {
        Resource mode = head.create("mode");
        mode.send("size", width, width * 9 / 16);
        mode.send("refresh", refresh);
        return mode;
    }

    @Test
    void anAbsentProtocolIsAnOrdinaryState() {
        assertThat(OutputManager.tryOpen(bench.toolkit)).isEmpty();
        assertThatThrownBy(() -> OutputManager.open(bench.toolkit))
                .isInstanceOf(MissingGlobalException.class)
                .hasMessageContaining("zwlr_output_manager_v1");
    }

    @Test
    void aSnapshotHasEveryPropertyAndNeverHalfOfAChange() {
        OutputManager manager = open(4);
        Head head = manager.heads().getFirst();
        assertThat(head)
                .hasToString("Head[DP-1, 2560x1440 at 59.951 Hz (preferred), position -10,20, scale 1.25,"
                        + " transform NORMAL, adaptive sync]");
        assertThat(List.of(head.make(), head.model(), head.serialNumber(), head.physicalWidth(), head.physicalHeight()))
                .isEqualTo(List.of("Acme", "Wide", "42", 600, 340));
        assertThat(manager.heads().getLast().mode()).isEmpty();

        panel.send("current_mode", fastMode);
        projector.send("finished");
        bench.settle();
        assertThat(manager.heads()).hasSize(2).first().isSameAs(head);
        assertThat(projector.isDestroyed()).isTrue();

        global.send("done", 8);
        bench.settle();
        assertThat(heard).containsExactly("OutputManager[[DP-1]]");
        assertThat(manager.heads().getFirst().mode()).contains(head.modes().getLast());
        assertThat(manager.heads().getFirst().scale()).isEqualTo(1.25);
    }

    @ParameterizedTest
    @CsvSource({"succeeded,SUCCEEDED", "failed,FAILED", "cancelled,CANCELLED"})
    void everyHeadIsNamedOnceAndEveryPropertyAtMostOnce(String event, ChangeOutcome expected) {
        OutputManager manager = open(4);
        bench.server.on("zwlr_output_configuration_v1.apply", request -> {
            request.target().send(event);
            global.send("done", 8);
        });
        OutputConfiguration configuration = manager.configure();
        HeadConfiguration settings = configuration.head("DP-1");
        settings.customMode(1, 1, 0)
                .mode(settings.head().modes().getLast())
                .scale(1)
                .scale(2)
                .adaptiveSync(false);
        configuration.head("HDMI-A-1").scale(3);

        CompletableFuture<String> seen = configuration.apply().thenApply(outcome -> outcome + " " + heard.size());
        assertThat(bench.await(seen)).as("the outcome follows the change").isEqualTo(expected + " 1");
        assertThat(bench.last("zwlr_output_configuration_head_v1.set_mode").getObject("mode"))
                .isSameAs(fastMode);
        assertThat(bench.take(CONFIGURATION, "zwlr_output_manager"))
                .containsExactly(
                        "create_configuration 7",
                        "enable_head",
                        "set_mode",
                        "set_scale 2.0",
                        "set_adaptive_sync 0",
                        "disable_head",
                        "apply",
                        "destroy");
    }

    @ParameterizedTest
    @ValueSource(strings = {"head gone", "mode gone", "head come", "new serial"})
    void anOutdatedConfigurationIsCancelledWithoutARequest(String change) {
        OutputConfiguration configuration = open(4).configure();
        HeadConfiguration settings = configuration.head("DP-1");
        settings.mode(settings.head().modes().getLast());
        switch (change) {
            case "head gone" -> projector.send("finished");
            case "mode gone" -> fastMode.send("finished");
            case "head come" -> head("DP-2", 1);
            default -> global.send("done", 8);
        }
        bench.settle();

        assertThat(configuration.apply()).isCompletedWithValue(ChangeOutcome.CANCELLED);
        assertThat(bench.take(CONFIGURATION)).isEmpty();
    }

    @Test
    void whatWouldBeAProtocolErrorIsRefused() {
        OutputManager manager = open(3);
        OutputConfiguration configuration = manager.configure();
        HeadConfiguration settings = configuration.head("DP-1");
        HeadMode foreign = manager.heads().getLast().modes().getFirst();

        assertThatIllegalArgumentException().isThrownBy(() -> settings.mode(foreign));
        assertThatIllegalArgumentException().isThrownBy(() -> settings.customMode(0, 10, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> settings.customMode(10, 10, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> settings.transform(WlOutput.Transform.of(8)));
        for (double scale : new double[] {0, -1, 0.001, Double.NaN, 1e7}) {
            assertThatIllegalArgumentException().isThrownBy(() -> settings.scale(scale));
        }
        assertThatIllegalArgumentException()
                .isThrownBy(() -> configuration.head("DP-9"))
                .withMessageContaining("DP-1, HDMI-A-1");
        assertThatThrownBy(() -> settings.adaptiveSync(true)).isInstanceOf(UnsupportedOperationException.class);
        assertThat(settings).hasToString("HeadConfiguration[DP-1, enabled]");
    }

    @Test
    void closingFailsWhatIsOwedAndReleasesEvenAHeadThatWasOnItsWay() {
        OutputManager manager = open(4);
        bench.server.on("zwlr_output_manager_v1.stop", request -> {
            mode(head("DP-2", 1), 640, 0);
            global.send("done", 8);
            global.send("finished");
        });
        CompletableFuture<ChangeOutcome> owed = manager.configure().test();
        manager.close();
        manager.close();

        assertThat(owed.exceptionNow()).isInstanceOf(IllegalStateException.class);
        assertThatIllegalStateException().isThrownBy(manager::configure);
        bench.settle();
        assertThat(bench.take("zwlr_output_manager_v1.stop")).hasSize(1);
        assertThat(heard).isEmpty();
        assertThat(bench.server.objects("zwlr_output_head_v1")).isEmpty();
        assertThat(bench.server.objects("zwlr_output_mode_v1")).isEmpty();
    }

    @Test
    void anOldHeadMayGoOnAfterTheCompositorEndsTheManager() {
        OutputManager manager = open(2);
        global.send("finished");
        bench.settle();
        assertThat(heard).containsExactly("finished");
        assertThat(manager.isClosed()).isTrue();

        panel.send("current_mode", mode(panel, 800, 0));
        assertThat(bench.take("zwlr_output")).isEmpty();
    }

    @Test
    void closingTheDisplayFailsWhatIsOwed() {
        OutputManager manager = open(4);
        CompletableFuture<ChangeOutcome> owed = manager.configure().apply();
        bench.display.close();
        assertThat(manager.isClosed()).isTrue();
        assertThat(owed).isCompletedExceptionally();
    }
}
