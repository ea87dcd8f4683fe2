package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.api.Side;
import dev.waylark.scanner.model.Protocol;
import dev.waylark.scanner.xml.BundledProtocols;
import dev.waylark.scanner.xml.ProtocolParser;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every message crosses between the generated client and the generated server, with ordinary and with edge values. */
class EveryResourceTest {
    /** The two runtimes speak these themselves, in every test here. */
    private static final Set<String> RUNTIMES = Set.of("wl_display", "wl_registry");

    @TempDir
    Path folder;

    @Test
    void bundledProtocols() throws ReflectiveOperationException {
        List<Protocol> all = BundledProtocols.protocols();
        int messages = all.stream()
                .flatMap(protocol -> protocol.interfaces().stream())
                .mapToInt(each -> each.messages().size())
                .sum();

        assertThat(cross(all, Side.CLIENT.bundledBase(), Side.SERVER.bundledBase()))
                .isEqualTo(messages - 7)
                .isGreaterThan(1000);
    }

    @Test
    void oddShapes() throws ReflectiveOperationException {
        Protocol odd = ProtocolParser.parse(Rig.FIXTURES.resolve("odd-shapes.xml"));

        assertThat(cross(List.of(odd), "dev.waylark.fixture", "dev.waylark.fixture.server"))
                .isEqualTo(19);
    }

    private int cross(List<Protocol> protocols, String clientBase, String serverBase)
            throws ReflectiveOperationException {
        List<JavaPackage> clients = link(Side.CLIENT, protocols, clientBase);
        List<JavaPackage> servers = link(Side.SERVER, protocols, serverBase);
        int count = 0;
        for (int p = 0; p < clients.size(); p++) {
            try (var ends = new BothEnds(folder)) {
                for (int c = 0; c < clients.get(p).classes().size(); c++) {
                    JavaClass client = clients.get(p).classes().get(c);
                    JavaClass server = servers.get(p).classes().get(c);
                    int messages = RUNTIMES.contains(client.wire().name())
                            ? 0
                            : client.messages().size();
                    for (int m = 0; m < messages; m++, count++) {
                        new Crossing(ends, client, server, m, false).check();
                        new Crossing(ends, client, server, m, true).check();
                    }
                }
            }
        }
        return count;
    }

    private static List<JavaPackage> link(Side side, List<Protocol> protocols, String base) {
        return Linker.link(side, protocols, base, BundledProtocols.all(), Set.of("odd_unpublished"), _ -> {});
    }
}
