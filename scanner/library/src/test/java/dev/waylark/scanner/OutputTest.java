package dev.waylark.scanner;

import static dev.waylark.scanner.Fixtures.LAMP;
import static dev.waylark.scanner.Fixtures.lampScanner;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.scanner.xml.ProtocolParser;
import dev.waylark.scanner.xml.WireFacts;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @TempDir
    Path folder;

    @Test
    void oneBadFileMeansNoOutput() throws IOException {
        Path bad = Files.writeString(folder.resolve("bad.xml"), "<protocol");
        Path missing = folder.resolve("missing.xml");

        assertThatThrownBy(() -> ProtocolScanner.of(List.of(LAMP, bad, missing)).writeJava(folder.resolve("out")))
                .hasMessageStartingWith(bad + ":1:")
                .hasMessageEndingWith(missing + ": cannot be read: no such file or folder");
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @Test
    void aFailureToWriteTheLastFileLeavesNoOther() throws IOException {
        Path obstacle = Files.createDirectory(folder.resolve("module-info.java"));

        assertThatThrownBy(() -> lampScanner(LAMP).writeJava(folder))
                .hasMessageStartingWith(obstacle + ": cannot be written");
        assertThat(folder.toFile().list()).containsExactly("module-info.java");
    }

    @Test
    void onlyChangedFilesAreWrittenAgain() throws IOException {
        List<Path> files = lampScanner(LAMP).writeJava(folder);
        String original = Files.readString(files.getLast());
        Files.setLastModifiedTime(files.getFirst(), FileTime.fromMillis(0));
        Files.writeString(files.getLast(), "edited");

        assertThat(lampScanner(LAMP).writeJava(folder)).isEqualTo(files);
        assertThat(Files.getLastModifiedTime(files.getFirst()).toMillis()).isZero();
        assertThat(files.getLast()).hasContent(original);
    }

    @Test
    void aFolderStandsForItsProtocolsAlone() throws IOException {
        Path in = folder.resolve("in");
        Files.copy(LAMP, Files.createDirectories(in.resolve("deep")).resolve("lamp.xml"));
        Files.createDirectory(in.resolve("target"));
        for (String litter : List.of("pom.xml", "._lamp.xml", "notes.txt", "target/report.xml")) {
            Files.writeString(in.resolve(litter), "<project/>");
        }
        var scanner = ProtocolScanner.of(List.of(in, in.resolve("deep/../deep/lamp.xml"), in.resolve("pom.xml")));

        assertThat(scanner.addExternal("ex_fuse").writeJava(folder.resolve("out")))
                .hasSize(3);
        assertThatThrownBy(() -> lampScanner(in.resolve("pom.xml")).writeJava(folder))
                .hasMessageContaining("no protocol XML");
    }

    @Test
    void wireFactsAndProseTogetherGiveTheCodeOfTheFullFile() throws IOException {
        Path facts = Files.writeString(folder.resolve("facts.xml"), WireFacts.write(ProtocolParser.parse(LAMP)));
        Path prose = Files.createDirectory(folder.resolve("prose"));
        Files.writeString(prose.resolve("broken.xml"), "<");
        Files.writeString(prose.resolve("stable.xml"), Files.readString(LAMP).replace("lamp_unstable_v2", "lamp_v2"));

        Map<String, String> full = generate(lampScanner(LAMP), "full");
        assertThat(generate(lampScanner(facts).addProse(prose), "joined")).isEqualTo(full);
        assertThat(generate(lampScanner(facts), "bare")).isNotEqualTo(full);
    }

    @Test
    void theDistributionsProseIsFoundOnlyOnRequest() throws IOException {
        var scanner = ProtocolScanner.of(List.of(Fixtures.ROOT.resolve("protocols/core")));
        String surface = "dev/waylark/protocol/wayland/WlSurface.java";

        String bare = generate(scanner, "bare").get(surface);
        String full = generate(scanner.systemProse(true), "full").get(surface);

        assertThat(bare)
                .contains("Sends {@code wl_surface.offset}, since version 5.", "wayland#wl_surface:request:offset");
        assertThat(full.length()).isGreaterThan(bare.length() + 5000);
        assertThat(withoutComments(full)).isEqualTo(withoutComments(bare));
    }

    private Map<String, String> generate(ProtocolScanner scanner, String name) throws IOException {
        scanner.writeJava(folder.resolve(name));
        return Fixtures.readTree(folder.resolve(name));
    }

    private static String withoutComments(String source) {
        return source.replaceAll("(?s)/\\*\\*.*?\\*/", "");
    }
}
