package dev.waylark.scanner.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.waylark.scanner.files.Resources;
import dev.waylark.scanner.model.Protocol;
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
        return Resources.read("bundled/" + path);
    }
}
