package dev.waylark.acceptance.api;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The published API against its baseline, which {@code ./waylark api} writes. */
class ApiTest {
    private static final Path BASELINE = Artifact.ROOT.resolve("acceptance/api");
    private static final boolean UPDATE = Boolean.getBoolean("waylark.api.update");

    @Test
    void nothingInTheBaselineIsBroken(@TempDir Path scratch) throws IOException {
        Map<Path, String> current = new TreeMap<>();
        for (Artifact artifact : Artifact.ALL) {
            current.put(BASELINE.resolve(artifact.id() + ".txt"), ApiText.of(artifact));
        }
        String today = String.join("", current.values());
        assertThat(today)
                .contains("type dev.waylark.Display ", "type dev.waylark.raw.WaylandClient ", "@parameter packageName")
                .doesNotContain("@parameter project", ".internal.", "/internal/", "dev.waylark.raw.libc.");

        if (!UPDATE || Files.exists(BASELINE)) {
            if (!UPDATE) {
                assertThat(current.keySet()).allMatch(Files::exists, "written by ./waylark api");
            }
            String promised =
                    Folders.find(BASELINE, ".txt").stream().map(Folders::read).collect(joining());
            // The comparison takes seconds, and most changes leave the API as it is.
            if (!promised.equals(today)) {
                assertThat(Breaks.between(promised, today, scratch)).isEmpty();
            }
        }
        if (UPDATE) {
            current.forEach(Folders::write);
        }
    }
}
