package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.conformance.Exchange.Receiver;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.api.JavaPackage;
import dev.waylark.scanner.api.Linker;
import dev.waylark.scanner.xml.BundledProtocols;
import dev.waylark.scanner.xml.ProtocolParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every message crosses a socket twice: with ordinary values, and with edge values. */
class EveryMessageTest {
    /** libwayland dispatches these itself, and lets nobody listen. */
    private static final Set<String> LIBWAYLANDS = Set.of("wl_display.error", "wl_display.delete_id");

    record Counts(int requests, int events, int excluded) {}

    @Test
    void bundledProtocols() throws ReflectiveOperationException {
        assertThat(exchange("bundled protocols", Rig.bundled())).isEqualTo(new Counts(779, 554, 2));
    }

    @Test
    void oddShapes(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        Path compositorsSecret = Files.writeString(
                folder.resolve("unpublished.xml"),
                "<protocol name='unpublished'><interface name='odd_unpublished' version='1'/></protocol>");
        Path current = Rig.FIXTURES.resolve("odd-shapes.xml");
        Path superseded = Rig.FIXTURES.resolve("odd-shapes-unstable-v1.xml");

        assertThat(exchange("odd shapes", link(current), current, compositorsSecret))
                .isEqualTo(new Counts(12, 7, 0));
        assertThat(exchange("superseded shapes", link(superseded), superseded)).isEqualTo(new Counts(1, 0, 0));
    }

    private static List<JavaPackage> link(Path file) {
        return Linker.link(
                List.of(ProtocolParser.parse(file)),
                "dev.waylark.fixture",
                BundledProtocols.all(),
                Set.of("odd_unpublished"),
                _ -> {});
    }

    static Counts exchange(String title, List<JavaPackage> packages, Path... files)
            throws ReflectiveOperationException {
        int requests = 0;
        int events = 0;
        int excluded = 0;
        for (JavaPackage each : packages) {
            try (var rig = new Rig(files)) {
                for (JavaClass owner : each.classes()) {
                    for (JavaMessage request : owner.requests()) {
                        new Exchange(rig, owner, request, false).request();
                        new Exchange(rig, owner, request, true).request();
                        requests++;
                    }
                    for (JavaMessage event : owner.events()) {
                        if (LIBWAYLANDS.contains(Exchange.name(owner, event))) {
                            excluded++;
                            continue;
                        }
                        for (Receiver receiver : Receiver.values()) {
                            new Exchange(rig, owner, event, false).event(receiver);
                            new Exchange(rig, owner, event, true).event(receiver);
                        }
                        events++;
                    }
                }
            }
        }
        System.out.printf(
                "%s: %d requests; %d events through Listener and through Event; %d left to libwayland%n",
                title, requests, events, excluded);
        return new Counts(requests, events, excluded);
    }
}
