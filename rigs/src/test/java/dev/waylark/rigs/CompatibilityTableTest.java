package dev.waylark.rigs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompatibilityTableTest {
    @TempDir
    Path folder;

    @Test
    void marksEachFeatureAndLetsALaterRunAmendIt() throws IOException {
        assertThat(pageAfter("""
                Warp;sway 1.7;PASSED;A.a;
                Warp;sway 1.12;PASSED;A.a;
                Warp;sway 1.12;NOT_SHOWN;A.b;it is odd
                Warp;Mutter 51;PASSED;A.a;
                Warp;Mutter 51;FAILED;B.a;
                Touch;sway 1.7;NOT_SHOWN;A.c;it is odd
                Touch;Mutter 51;NOT_OFFERED;A.c;it does not offer x
                Touch;Scripted;PASSED;C.a;
                """)).contains("""
                | Feature | Mutter 51 | sway 1.12 | sway 1.7 | Scripted |
                |---|---|---|---|---|
                | Touch | no |  | ?<sup>1</sup> | yes |
                | Warp | **fails** | yes<sup>1</sup> | yes |  |

                1. sway 1.12, sway 1.7: it is odd.
                """);
        assertThat(pageAfter("Warp;Mutter 51;PASSED;B.a;\n"))
                .contains("| Touch | no |  | ?<sup>1</sup> | yes |\n| Warp | yes | yes<sup>1</sup> | yes |  |\n");
    }

    private String pageAfter(String results) throws IOException {
        Path page = folder.resolve("page.md");
        Files.writeString(folder.resolve("unstable.new"), results.replace(';', '\t'));
        CompatibilityTable.main(new String[] {folder.toString(), page.toString()});
        return Files.readString(page);
    }
}
