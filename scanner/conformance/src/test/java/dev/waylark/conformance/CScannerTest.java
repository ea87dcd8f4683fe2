package dev.waylark.conformance;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.raw.wl_interface;
import dev.waylark.raw.wl_message;
import dev.waylark.scanner.api.JavaClass;
import dev.waylark.scanner.api.JavaEnum;
import dev.waylark.scanner.api.JavaMessage;
import dev.waylark.scanner.xml.BundledProtocols;
import dev.waylark.testing.internal.process.Command;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The C wayland-scanner is the oracle: its compiled tables, and the constants of its headers. */
class CScannerTest {
    @Test
    void ourTablesEqualItsTables(@TempDir Path folder) throws IOException, ReflectiveOperationException {
        int messages = 0;
        try (var arena = Arena.ofConfined();
                var rig = new Rig()) {
            SymbolLookup library = SymbolLookup.libraryLookup(compileTables(folder), arena);
            for (JavaClass proxy : Rig.classes(Rig.bundled())) {
                // A wl_proxy starts with the pointer to its table.
                MemorySegment ours = MemorySegment.ofAddress(
                                rig.create(proxy.type()).address())
                        .reinterpret(ADDRESS.byteSize())
                        .get(ADDRESS, 0);
                List<String> theirs = describe(
                        library.find(proxy.wire().name() + "_interface").orElseThrow());

                assertThat(describe(ours)).isEqualTo(theirs);
                messages += theirs.size() - 1;
            }
        }
        assertThat(messages).isEqualTo(779 + 556);
    }

    @ParameterizedTest
    @CsvSource({"wayland, 350", "xdgshell, 140"})
    void ourConstantsEqualItsConstants(String protocol, int atLeast) throws ReflectiveOperationException {
        Map<String, Integer> theirs = new HashMap<>();
        for (Method getter : Class.forName("dev.waylark.raw.protocol." + protocol + ".Header")
                .getDeclaredMethods()) {
            if (getter.getName().matches("[A-Z0-9_]+") && getter.getReturnType() == int.class) {
                theirs.put(getter.getName(), (Integer) getter.invoke(null));
            }
        }
        Map<String, Integer> ours = new HashMap<>();
        for (JavaClass proxy : Rig.classes(Rig.bundled())) {
            if (proxy.type().packageName().endsWith("." + protocol)) {
                addConstants(proxy, ours);
            }
        }

        assertThat(theirs).hasSizeGreaterThan(atLeast);
        assertThat(ours).containsAllEntriesOf(theirs);
    }

    /** Reads constants from the compiled classes, and names them as C does. */
    private static void addConstants(JavaClass proxy, Map<String, Integer> constants)
            throws ReflectiveOperationException {
        String owner = proxy.wire().name();
        proxy.requests()
                .forEach(r ->
                        constants.put(cName(owner, r.wire().name()), r.wire().opcode()));
        for (JavaMessage message : proxy.messages()) {
            String field = message.sinceConstant();
            int since =
                    field.isEmpty() ? 1 : Rig.load(proxy.type()).getField(field).getInt(null);
            constants.put(cName(owner, message.wire().name(), "since_version"), since);
        }
        for (JavaEnum each : proxy.enums()) {
            for (JavaEnum.Constant constant : each.constants()) {
                String name = cName(owner, each.wire().name(), constant.wire().name());
                constants.put(
                        name,
                        Rig.load(each.type()).getField(constant.valueName()).getInt(null));
                constants.put(cName(name, "since_version"), constant.wire().since());
            }
        }
    }

    private static String cName(String... words) {
        return String.join("_", words).toUpperCase(Locale.ROOT);
    }

    private static Path compileTables(Path folder) throws IOException {
        var code = new StringBuilder();
        for (var bundled : BundledProtocols.all()) {
            // The installed scanner may predate these attributes, which do not reach the tables.
            String xml = Files.readString(Rig.ROOT
                            .resolve("protocols")
                            .resolve(bundled.release().path()))
                    .replaceAll(" (deprecated-since|frozen)=\"\\w+\"", "");
            Path copy = Files.writeString(folder.resolve("copy.xml"), xml);
            Path output = folder.resolve("one.c");
            Command.of("wayland-scanner", "--strict", "public-code", copy.toString(), output.toString())
                    .run()
                    .requireSuccess();
            code.append(Files.readString(output));
        }
        Path source = Files.writeString(folder.resolve("tables.c"), code);
        Path library = folder.resolve("tables.so");
        Command.of("cc", "-shared", "-fPIC", "-Wl,-Bsymbolic", "-o", library.toString(), source.toString())
                .run()
                .requireSuccess();
        return library;
    }

    private static List<String> describe(MemorySegment pointer) {
        MemorySegment table = pointer.reinterpret(wl_interface.sizeof());
        List<String> lines = new ArrayList<>(List.of(name(pointer) + " version " + wl_interface.version(table)));
        describe("request", wl_interface.methods(table), wl_interface.method_count(table), lines);
        describe("event", wl_interface.events(table), wl_interface.event_count(table), lines);
        return lines;
    }

    private static void describe(String kind, MemorySegment messages, int count, List<String> lines) {
        for (int opcode = 0; opcode < count; opcode++) {
            MemorySegment message = wl_message.asSlice(messages, opcode);
            String signature = wl_message.signature(message).getString(0);
            List<String> types = new ArrayList<>();
            for (int i = 0; i < signature.replaceAll("[0-9?]", "").length(); i++) {
                types.add(name(wl_message.types(message).getAtIndex(ADDRESS, i)));
            }
            lines.add(
                    kind + " " + opcode + " " + wl_message.name(message).getString(0) + " " + signature + " " + types);
        }
    }

    private static String name(MemorySegment pointer) {
        return pointer.address() == 0
                ? "none"
                : wl_interface.name(pointer.reinterpret(wl_interface.sizeof())).getString(0);
    }
}
