package dev.waylark.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.acceptance.Artifact;
import dev.waylark.acceptance.Folders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The published API against the frozen baseline of each release, and against the current one, which {@code ./waylark api}
 * writes.
 */
class ApiTest {
    static final Path RELEASED = Artifact.ROOT.resolve("acceptance/released");

    private static final Path CURRENT = Artifact.ROOT.resolve("acceptance/api");
    private static final boolean UPDATE = Boolean.getBoolean("waylark.api.update");

    /** It is one test, so that nothing is written unless every comparison has passed. */
    @Test
    void nothingInABaselineIsBroken(@TempDir Path scratch) throws IOException {
        Baseline today = Baseline.ofBuild();
        assertThat(today.text())
                .contains("type dev.waylark.Display ", "type dev.waylark.raw.WaylandClient ", "@parameter packageName")
                .doesNotContain("@parameter project", ".internal.", "/internal/", "dev.waylark.raw.libc.");

        for (Path folder : releases()) {
            Baseline release = Baseline.read(folder);
            assertThat(release.linesLostBy(today))
                    .as("lines of release %s that the build has lost; put them back", folder.getFileName())
                    .isEmpty();
            assertThat(release.brokenBy(today, scratch))
                    .as("changes that break programs written for release %s", folder.getFileName())
                    .isEmpty();
        }
        if (!UPDATE || Files.exists(CURRENT)) {
            assertThat(Baseline.read(CURRENT).brokenBy(today, scratch))
                    .as("breaks of unreleased API; if they are meant, delete acceptance/api and run ./waylark api")
                    .isEmpty();
        }
        if (UPDATE) {
            today.write(CURRENT);
        }

        Baseline current = Baseline.read(CURRENT);
        assertThat(current.files().keySet())
                .as("the files that ./waylark api has written")
                .containsAll(today.files().keySet());
        for (Path folder : releases()) {
            assertThat(Baseline.read(folder).linesLostBy(current))
                    .as("lines of release %s that acceptance/api has lost; run ./waylark api", folder.getFileName())
                    .isEmpty();
        }
    }

    /** A rename across the whole tree would otherwise change the promise along with the code. */
    @Test
    void theReleasesAreUntouched() throws IOException, NoSuchAlgorithmException {
        List<String> sums = new ArrayList<>();
        for (Path file : Folders.find(RELEASED, ".txt")) {
            byte[] sum = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(file));
            sums.add(HexFormat.of().formatHex(sum) + "  " + RELEASED.relativize(file));
        }
        assertThat(sums)
                .as("a released baseline is never edited, and a new one adds its lines to SHA256SUMS")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(RELEASED.resolve("SHA256SUMS")));
    }

    private static List<Path> releases() {
        List<Path> folders = Folders.find(RELEASED, ".txt").stream()
                .map(Path::getParent)
                .distinct()
                .toList();
        assertThat(folders).contains(RELEASED.resolve("0.1.0"));
        return folders;
    }
}
