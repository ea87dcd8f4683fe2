package dev.waylark.scanner;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.scanner.api.PackageNames;
import dev.waylark.scanner.files.InputFiles;
import dev.waylark.scanner.model.ArgType;
import dev.waylark.scanner.model.Interface;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.BundledProtocols;
import dev.waylark.scanner.xml.BundledProtocols.Bundled;
import dev.waylark.scanner.xml.Release;
import dev.waylark.scanner.xml.WireFacts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class BundledProtocolsTest {
    private static final Path FOLDER = Fixtures.ROOT.resolve("protocols");

    @Test
    void theTableListsExactlyTheFilesInTheFolder() {
        assertThat(BundledProtocols.all().stream()
                        .map(b -> FOLDER.resolve(b.release().path())))
                .containsExactlyInAnyOrderElementsOf(InputFiles.expand(FOLDER));
    }

    @Test
    void eachFileIsWireFactsWithItsCopyright() {
        assertThat(BundledProtocols.all()).allSatisfy(bundled -> {
            assertThat(FOLDER.resolve(bundled.release().path())).hasContent(WireFacts.write(bundled.protocol()));
            assertThat(bundled.protocol().copyright().holders()).isNotEmpty();
            assertThat(bundled.protocol().copyright().license()).isNotEmpty();
        });
    }

    @Test
    void everyArraySaysWhatItHolds() {
        assertThat(interfaces(BundledProtocols.protocols()).stream()
                        .flatMap(each -> each.messages().stream())
                        .flatMap(message -> message.args().stream())
                        .filter(arg -> arg.type() == ArgType.ARRAY))
                .isNotEmpty()
                .allSatisfy(arg ->
                        assertThat(arg.contents()).as("%s", arg.location()).isNotNull());
    }

    @Test
    void noTwoShareAPackageOrAnInterface() {
        List<Protocol> protocols = BundledProtocols.protocols();
        assertThat(protocols.stream().map(PackageNames::of)).doesNotHaveDuplicates();
        assertThat(interfaces(protocols).stream().map(Interface::name)).doesNotHaveDuplicates();
    }

    @Test
    void theListInTheManualIsCurrent() throws IOException {
        List<Interface> all = interfaces(BundledProtocols.protocols());
        var page = new StringBuilder("""
                # Bundled protocols

                <!-- Generated from protocols/ by BundledProtocolsTest. Do not edit. -->

                Waylark comes with Java classes for %d protocols, which have %d interfaces, %d requests and %d events.

                To use one, find it below, depend on the artifact that its section names, and import from its package. Each
                package is below `dev.waylark.protocol`, so the row for `xdg_shell` gives you
                `dev.waylark.protocol.xdgshell.XdgWmBase`. The protocol's name links to its specification. The number after a
                class is the highest version that Waylark knows, and your compositor may offer a lower one, or none.

                The classes of a protocol that your program does not use are never loaded.
                [How protocols map to Java](protocols-in-java.md) explains their methods. For a protocol that is not here, see
                [your own protocols](your-own-protocols.md).
                """.formatted(
                        BundledProtocols.all().size(),
                        all.size(),
                        all.stream().mapToInt(each -> each.requests().size()).sum(),
                        all.stream().mapToInt(each -> each.events().size()).sum()));
        for (String family : List.of(Release.CORE, "standard", "wlr", "weston", "chromium", "plasma")) {
            page.append(section(family));
        }
        assertThat(page.toString().lines().filter(line -> line.startsWith("| [")))
                .hasSameSizeAs(BundledProtocols.all());
        Fixtures.assertCommitted(Fixtures.ROOT.resolve("docs/protocols/protocol-list.md"), page.toString());
    }

    private static String section(String family) {
        List<Bundled> members = BundledProtocols.all().stream()
                .filter(b -> b.release().family().equals(family))
                .toList();
        String artifact = family.equals(Release.CORE) ? "waylark" : "waylark-protocols-" + family;
        return """

                ## %s

                Artifact `dev.waylark:%s`, module `%s`.

                | Protocol | Package | Classes | Upstream | Licence |
                |---|---|---|---|---|
                """.formatted(family, artifact, members.getFirst().release().module())
                + members.stream().map(BundledProtocolsTest::row).collect(Collectors.joining());
    }

    private static String row(Bundled bundled) {
        Protocol protocol = bundled.protocol();
        String classes = Fixtures.link(protocol).getFirst().classes().stream()
                .map(proxy -> "`" + proxy.type().simple() + "` " + proxy.wire().version())
                .collect(Collectors.joining(", "));
        return "| [%s](%s) | `%s` | %s | %s | %s |\n"
                .formatted(
                        protocol.name(),
                        bundled.release().specification(),
                        PackageNames.of(protocol),
                        classes,
                        bundled.release().upstream(),
                        protocol.copyright().license());
    }

    private static List<Interface> interfaces(List<Protocol> protocols) {
        return protocols.stream()
                .flatMap(protocol -> protocol.interfaces().stream())
                .toList();
    }
}
