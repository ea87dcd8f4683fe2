package dev.waylark.toolkit.internal.transfer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class UriListTest {
    @Test
    void keepsAwkwardNames() {
        List<Path> files =
                List.of(Path.of("/a b/c#d?e%20f"), Path.of("/line\nbreak"), Path.of(URI.create("file:///%FF%C3%A9")));
        assertThat(UriList.decode(UriList.encode(files))).isEqualTo(files);
    }

    @Test
    void takesLocalFilesFromUntidyLists() {
        String list = "# comment\r\nhttps://example.org/a\nfile://elsewhere.invalid/b\nfile://localhost/c\r\n"
                + "file:/d\nFILE:///e f 100%\nfile:///nul%00\nfile://\nfile:///é\0";
        assertThat(UriList.decode(list.getBytes(UTF_8)))
                .containsExactly(
                        Path.of("/c"), Path.of("/d"), Path.of("/e f 100%"), Path.of(URI.create("file:///%C3%A9")));
    }
}
