package dev.waylark.acceptance.manual;

import dev.waylark.acceptance.Folders;
import dev.waylark.scanner.ProtocolScanner;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The classes of the protocols whose XML a page shows whole, so that its Java can use them. They are in packages below
 * {@code com.example.client} and {@code com.example.server}.
 */
final class ShownProtocols {
    private static final Pattern PROTOCOL = Pattern.compile("(?s)```xml\\n(<protocol name=\"(\\w+)\".*?)```");

    private ShownProtocols() {}

    static Stream<Snippet> generate(String page, Path folder) {
        return PROTOCOL.matcher(page)
                .results()
                .map(block -> List.of(Folders.write(folder.resolve(block.group(2) + ".xml"), block.group(1))))
                .flatMap(xml -> Stream.of(
                        ProtocolScanner.of(xml).packageName("com.example.client"),
                        ProtocolScanner.of(xml)
                                .packageName("com.example.server")
                                .server(true)))
                .flatMap(scanner -> scanner.writeJava(folder).stream())
                .filter(file -> !file.endsWith("package-info.java"))
                .map(file -> new Snippet(file.getFileName().toString(), 1, Folders.read(file)));
    }
}
