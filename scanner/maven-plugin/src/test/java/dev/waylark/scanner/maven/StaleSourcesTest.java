package dev.waylark.scanner.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.scanner.ProtocolScanner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StaleSourcesTest {
    @Test
    void removesOnlyWhatTheScannerWroteAndNoLongerWrites(@TempDir Path in, @TempDir Path out) throws IOException {
        String xml = "<protocol name='p'><interface name='%s' version='1'/></protocol>";
        var scanner = ProtocolScanner.of(List.of(in)).packageName("base");
        Files.writeString(in.resolve("p.xml"), xml.formatted("before"));
        scanner.writeJava(out);
        Files.writeString(out.resolve("base/p/Mine.java"), "class Mine {}");

        Files.writeString(in.resolve("p.xml"), xml.formatted("after"));
        StaleSources.delete(out, scanner.writeJava(out));

        assertThat(out.resolve("base/p").toFile().list()).containsOnly("After.java", "Mine.java", "package-info.java");
    }
}
