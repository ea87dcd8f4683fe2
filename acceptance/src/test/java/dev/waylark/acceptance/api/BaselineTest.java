package dev.waylark.acceptance.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plants changes in the first release's own runtime, and sees that the comparison with it finds them. */
class BaselineTest {
    private static final String FILE = "waylark.txt";
    private static final String ROUNDTRIP = "  public method roundtrip ()V\n";

    private final String text =
            Baseline.read(ApiTest.RELEASED.resolve("0.1.0")).files().get(FILE);
    private final Baseline release = baseline(FILE, text);

    @Test
    void aLineIsLostEvenIfAnotherTypeHasTheSame() {
        String later = text.replaceFirst("(?s)(type dev.waylark.Display .*?)\\Q" + ROUNDTRIP, "$1");

        assertThat(later).contains(ROUNDTRIP);
        assertThat(release.linesLostBy(baseline(FILE, later)))
                .containsExactly("waylark.txt: dev.waylark.Display: public method roundtrip ()V");
    }

    @Test
    void aLineIsLostByMovingToAnotherArtifact() {
        assertThat(release.linesLostBy(baseline("waylark-toolkit.txt", text)))
                .contains(
                        "waylark.txt: @module dev.waylark",
                        "waylark.txt: dev.waylark.Display: public method roundtrip ()V");
    }

    @Test
    void anAdditionThatLosesNoLineCanStillBreak(@TempDir Path scratch) throws IOException {
        Baseline later = baseline(
                FILE,
                text.replaceFirst(
                        "type dev.waylark.protocol.wayland.WlOutput\\$Listener .*\n",
                        "$0  public abstract method added ()V\n"));

        assertThat(release.linesLostBy(later)).isEmpty();
        assertThat(release.brokenBy(later, scratch))
                .containsExactly("dev.waylark.protocol.wayland.WlOutput$Listener.added: METHOD_ADDED_TO_INTERFACE");
    }

    private static Baseline baseline(String file, String text) {
        return new Baseline(new TreeMap<>(Map.of(file, text)));
    }
}
