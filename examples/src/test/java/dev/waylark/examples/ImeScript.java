package dev.waylark.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.contentOf;

import dev.waylark.examples.launch.Run;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.testing.internal.process.Eventually;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A script that runs {@link ImeExample}, for a compositor that has to start its input method itself. */
final class ImeScript implements AutoCloseable {
    private final Path script;
    private final Path log;

    ImeScript(Path folder) throws IOException {
        log = Files.createFile(folder.resolve("ime.log"));
        script = Files.writeString(folder.resolve("ime"), """
                #!/bin/sh
                exec >>'%s' 2>&1
                echo $$
                exec '%s' -XX:+UseSerialGC -XX:TieredStopAtLevel=1 --enable-native-access=ALL-UNNAMED -cp '%s' %s %s
                """.formatted(
                        log,
                        ForkedJvm.tool("java"),
                        System.getProperty("java.class.path"),
                        Run.class.getName(),
                        ImeExample.class.getName()));
        assertThat(script.toFile().setExecutable(true)).isTrue();
    }

    String path() {
        return script.toString();
    }

    String out() {
        return contentOf(log.toFile(), UTF_8);
    }

    void awaitOutput(String text) {
        Eventually.passes(() -> assertThat(out()).contains(text));
    }

    /** Ends each process that the script became, by the id that it logged. */
    @Override
    public void close() {
        out().lines()
                .filter(line -> line.matches("\\d+"))
                .map(Long::parseLong)
                .forEach(pid -> ProcessHandle.of(pid).ifPresent(ProcessHandle::destroy));
    }
}
