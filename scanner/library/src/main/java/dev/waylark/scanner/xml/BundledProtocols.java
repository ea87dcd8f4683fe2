package dev.waylark.scanner.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.scanner.model.Protocol;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** The protocols that Waylark ships, read once from the copy of {@code protocols/} in this JAR. */
public final class BundledProtocols {
    private static final List<Bundled> ALL = Release.parseTable(new String(read(Release.TABLE), UTF_8)).stream()
            .map(release -> new Bundled(release, ProtocolParser.parse(release.path(), read(release.path()))))
            .toList();

    private BundledProtocols() {}

    /** A bundled protocol and where it came from. */
    public record Bundled(Release release, Protocol protocol) {}

    public static List<Bundled> all() {
        return ALL;
    }

    public static List<Protocol> protocols() {
        return ALL.stream().map(Bundled::protocol).toList();
    }

    private static byte[] read(String path) {
        try (InputStream in = BundledProtocols.class.getResourceAsStream("/dev/waylark/scanner/bundled/" + path)) {
            if (in == null) {
                throw new IllegalStateException("The scanner was built without protocols/" + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
