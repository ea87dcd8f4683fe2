package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.protocol.xdgshell.XdgPopup;
import dev.waylark.scanner.ProtocolScanner;
import dev.waylark.server.WaylandServer;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Generated code compiles with every warning and all of doclint on. */
class CompilesTest {
    private static final String LIBRARIES =
            Locations.path(Display.class, XdgPopup.class, WaylandServer.class, Nullable.class);

    @TempDir
    Path folder;

    @Test
    void theBundleWithTheDistributionsProseAndTheFixtures() {
        var scanner = ProtocolScanner.of(List.of(Rig.ROOT.resolve("protocols"), Rig.FIXTURES))
                .packageName("copy")
                .addExternal("odd_unpublished")
                .systemProse(true);

        // Only the comments are in question: the build has compiled this code already.
        assertThat(compile(scanner, "--class-path", "--should-stop=ifNoError=FLOW"))
                .isEmpty();
    }

    @Test
    void plasmaProtocolsAsAModule() {
        var scanner = ProtocolScanner.of(List.of(Path.of("/usr/share/plasma-wayland-protocols")))
                .moduleName("kde.plasma5");

        assertThat(compile(scanner, "--module-path")).isEmpty();

        ModuleDescriptor module = ModuleFinder.of(folder.resolve("classes"))
                .find("kde.plasma5")
                .orElseThrow()
                .descriptor();
        assertThat(module.exports())
                .hasSizeGreaterThan(25)
                .anyMatch(e -> e.source().equals("kde.plasma5.plasmashell"));
    }

    @Test
    void aServersModuleRequiresNothingOfTheClients() {
        var scanner = ProtocolScanner.of(List.of(Rig.FIXTURES))
                .server(true)
                .addExternal("odd_unpublished")
                .moduleName("com.example.odd");

        assertThat(compile(scanner, "--module-path")).isEmpty();
        assertThat(folder.resolve("sources/module-info.java"))
                .content()
                .containsOnlyOnce("dev.waylark")
                .contains("requires transitive dev.waylark.server;");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void namesThatCollideWithJavaAndWithEachOther(boolean server) throws IOException {
        Path input = Files.createDirectory(folder.resolve("xml"));
        var names = new AwkwardProtocols(new Random(1));
        for (int i = 0; i < 8; i++) {
            Files.writeString(input.resolve(i + ".xml"), names.protocol("p" + i));
        }

        assertThat(compile(
                        ProtocolScanner.of(List.of(input))
                                .server(server)
                                .packageName("com.example")
                                .addExternal("unknown"),
                        "--class-path"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterfaceAndAnEnumAtTheLimitsFitInTheirMethods(boolean server) throws IOException {
        String requests = repeat(2500, "<request name='r%d' since='40000' type='destructor'/>");
        String events = repeat(
                125,
                "<event name='e%d'>"
                        + repeat(19, "<arg name='a%d' type='object' interface='wl_seat' allow-null='true'/>")
                        + "</event>");
        String entries = repeat(2500, "<entry name='e%1$d' value='10000%1$d'/>");
        Path file = Files.writeString(folder.resolve("big.xml"), """
                <protocol name='big'>
                <interface name='a' version='40000'>%s</interface>
                <interface name='b' version='1'>%s<enum name='e'>%s</enum></interface>
                </protocol>""".formatted(
                        requests, server ? events.replace("event", "request") : events, entries));

        assertThat(compile(ProtocolScanner.of(List.of(file)).server(server), "--class-path", "-Xdoclint:none"))
                .isEmpty();
    }

    private static String repeat(int count, String format) {
        return IntStream.range(0, count).mapToObj(format::formatted).collect(Collectors.joining());
    }

    /** Returns what javac had to say. */
    private String compile(ProtocolScanner scanner, String pathOption, String... options) {
        List<String> arguments =
                new ArrayList<>(List.of("-Xlint:all", "-Xdoclint:all/protected", "-Werror", "-proc:none"));
        arguments.addAll(List.of("-d", folder.resolve("classes").toString(), pathOption, LIBRARIES));
        arguments.addAll(List.of(options));
        scanner.writeJava(folder.resolve("sources")).forEach(file -> arguments.add(file.toString()));
        var output = new StringWriter();
        var writer = new PrintWriter(output, true);
        int status =
                ToolProvider.findFirst("javac").orElseThrow().run(writer, writer, arguments.toArray(String[]::new));
        return output + (status == 0 ? "" : "exit status " + status);
    }
}
