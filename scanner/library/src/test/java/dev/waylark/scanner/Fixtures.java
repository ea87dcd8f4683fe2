package dev.waylark.scanner;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.BundledProtocols;
import dev.waylark.scanner.xml.ProtocolParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Small protocols, and files to compare with. */
final class Fixtures {
    static final Path ROOT = Path.of(System.getProperty("waylark.root"));
    static final Path RESOURCES = ROOT.resolve("scanner/library/src/test/resources");
    static final Path LAMP = RESOURCES.resolve("lamp.xml");

    private Fixtures() {}

    static ProtocolScanner lampScanner(Path file) {
        return ProtocolScanner.of(List.of(file)).addExternal("ex_fuse").moduleName("com.example");
    }

    /** Returns a protocol with one interface of version 3, whose members start on line 3. */
    static String xml(String protocol, String interfaceName, String members) {
        return "<protocol name='%s'>\n<interface name='%s' version='3'>\n%s\n</interface>\n</protocol>\n"
                .formatted(protocol, interfaceName, members);
    }

    static Protocol parse(String file, String xml) {
        return ProtocolParser.parse(file, xml.getBytes(UTF_8));
    }

    static Protocol withMembers(String members) {
        return parse("p.xml", xml("p", "thing", members));
    }

    static List<JavaPackage> link(Protocol... protocols) {
        return Linker.link(List.of(protocols), "base", BundledProtocols.all(), Set.of(), _ -> {});
    }

    static Map<String, String> readTree(Path folder) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                texts.put(folder.relativize(file).toString(), Files.readString(file));
            }
        }
        return texts;
    }

    static void assertCommitted(Path file, String text) throws IOException {
        if (Boolean.getBoolean("waylark.update")) {
            Files.createDirectories(file.getParent());
            Files.writeString(file, text);
        }
        assertThat(file)
                .as("stale; run the scanner's tests with -Dwaylark.update")
                .content(UTF_8)
                .isEqualTo(text);
    }
}
