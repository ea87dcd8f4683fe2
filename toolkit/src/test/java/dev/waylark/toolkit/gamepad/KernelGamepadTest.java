package dev.waylark.toolkit.gamepad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.Umockdev;
import dev.waylark.testing.internal.process.Outcome;
import dev.waylark.testing.internal.real.Sway;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@link KernelScenarios} in one JVM under umockdev, and reports each as a test. */
class KernelGamepadTest {
    @TestFactory
    Stream<DynamicTest> scenarios(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mappings.txt"), KernelScenarios.FILE_MAPPINGS);
        try (Sway sway = Sway.start()) {
            Outcome outcome = Umockdev.preloaded(ForkedJvm.of(KernelScenarios.class), folder)
                    .arguments(sway.socket())
                    .environment("SDL_GAMECONTROLLERCONFIG", KernelScenarios.VARIABLE_MAPPINGS)
                    .environment("SDL_GAMECONTROLLERCONFIG_FILE", file.toString())
                    .timeout(Duration.ofSeconds(100))
                    .run()
                    .requireSuccess();
            return KernelScenarios.all()
                    .map(scenario -> dynamicTest(
                            scenario.getName(),
                            () -> assertThat(outcome.out().lines())
                                    .withFailMessage(outcome::err)
                                    .contains("passed " + scenario.getName())));
        }
    }
}
