package dev.waylark.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GoldenFilesTest {
    @Test
    void javaSourcesEqualTheCommittedOnes(@TempDir Path out) throws IOException {
        Fixtures.lampScanner(Fixtures.LAMP).writeJava(out);

        Map<String, String> files = Fixtures.readTree(out);
        assertThat(files)
                .containsOnlyKeys(
                        "module-info.java",
                        "com/example/lamp/v2/package-info.java",
                        "com/example/lamp/v2/ExLamp.java",
                        "com/example/lamp/v2/ExLampManager.java");
        for (var file : files.entrySet()) {
            String name = Path.of(file.getKey()).getFileName() + ".txt";
            Fixtures.assertCommitted(Fixtures.RESOURCES.resolve("golden").resolve(name), file.getValue());
        }
    }
}
