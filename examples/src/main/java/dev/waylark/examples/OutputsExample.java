package dev.waylark.examples;

import dev.waylark.WaylandException;
import dev.waylark.examples.launch.Frames;
import dev.waylark.examples.launch.NamedOptions;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.outputmanagement.ChangeOutcome;
import dev.waylark.toolkit.outputmanagement.Head;
import dev.waylark.toolkit.outputmanagement.HeadMode;
import dev.waylark.toolkit.outputmanagement.OutputConfiguration;
import dev.waylark.toolkit.outputmanagement.OutputManager;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;

/** Lists the monitors and their modes, after changing one's scale if asked to. */
public final class OutputsExample {
    private static final int ATTEMPTS = 5;

    private OutputsExample() {}

    public static void main(String[] args) {
        var options = new NamedOptions("outputs [--output NAME --scale X]", args);
        Optional<String> name = options.get("--output", text -> text);
        Optional<Double> scale = options.get("--scale", Double::valueOf);
        if (name.isPresent() != scale.isPresent()) {
            throw options.mistake("--output and --scale go together");
        }
        try (Toolkit toolkit = Toolkit.connect();
                OutputManager manager = OutputManager.open(toolkit)) {
            if (name.isPresent()) {
                rescale(toolkit, manager, name.get(), scale.orElseThrow());
            }
            manager.heads().forEach(OutputsExample::print);
        }
    }

    private static void rescale(Toolkit toolkit, OutputManager manager, String name, double scale) {
        ChangeOutcome outcome = ChangeOutcome.CANCELLED;
        // Cancelled means that a monitor changed meanwhile, so the next attempt starts from the new state.
        for (int i = 0; i < ATTEMPTS && outcome == ChangeOutcome.CANCELLED; i++) {
            OutputConfiguration configuration = manager.configure();
            try {
                configuration.head(name).enabled(true).scale(scale);
            } catch (IllegalArgumentException wrong) {
                throw new Frames.UsageException(String.valueOf(wrong.getMessage()));
            }
            outcome = await(toolkit, configuration.test());
            if (outcome == ChangeOutcome.SUCCEEDED) {
                outcome = await(toolkit, configuration.apply());
            }
        }
        if (outcome != ChangeOutcome.SUCCEEDED) {
            throw new WaylandException("The compositor did not set " + name + " to scale " + scale + ": " + outcome);
        }
    }

    private static ChangeOutcome await(Toolkit toolkit, CompletableFuture<ChangeOutcome> answer) {
        while (!answer.isDone()) {
            toolkit.dispatch();
        }
        return answer.join();
    }

    private static void print(Head head) {
        System.out.println(head.name() + ": " + head.description());
        System.out.println(
                head.isEnabled()
                        ? "  position " + head.x() + "," + head.y() + ", scale " + head.scale() + ", transform "
                                + head.transform() + (head.isAdaptiveSync() ? ", adaptive sync" : "")
                        : "  disabled");
        for (HeadMode mode : head.modes()) {
            System.out.println((head.mode().equals(Optional.of(mode)) ? "  * " : "    ") + mode);
        }
    }
}
