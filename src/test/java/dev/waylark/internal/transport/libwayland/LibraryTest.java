package dev.waylark.internal.transport.libwayland;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Fd;
import dev.waylark.OtherLibrary;
import dev.waylark.Rig;
import dev.waylark.WaylandInterface;
import dev.waylark.Worker;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.sys.ErrnoCall;
import dev.waylark.internal.sys.Memory;
import dev.waylark.protocol.wayland.WlDataDevice;
import dev.waylark.protocol.wayland.WlDataOffer;
import dev.waylark.protocol.wayland.WlKeyboard;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlRegistry;
import dev.waylark.protocol.wayland.WlShm;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.wl_dispatcher_func_t;
import dev.waylark.raw.wl_interface;
import dev.waylark.raw.wl_message;
import java.io.IOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemoryLayout;
import java.lang.foreign.ValueLayout;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the runtime assumes of the native libraries, against the libraries themselves. */
@Tag("libwayland")
class LibraryTest {
    private static final Pattern FUNCTION = Pattern.compile("\\b([A-Z]\\w+)\\.(\\w+)(\\$|\\.)address\\(\\)");

    @Test
    void oneLibwaylandIsMappedAndItIsTheOneAskedFor() throws IOException {
        new Rig().close();
        List<Path> libraries = Rig.mapped("/libwayland-client.so");

        assertThat(libraries).hasSize(1);
        String content = Files.readString(libraries.getFirst(), StandardCharsets.ISO_8859_1);
        boolean recent = content.contains("wl_display_create_queue_with_name");
        assertThat(ClientLibrary.readsEverything()).isEqualTo(recent);
        String wanted = System.getProperty("waylark.test.libwayland");
        if (wanted != null) {
            assertThat(recent)
                    .as("whether %s is 1.23 or newer", libraries)
                    .isEqualTo(Integer.parseInt(wanted.split("\\.")[1]) >= 23);
        }
    }

    @Test
    void everyFunctionCalledAsWordsHasAtMostSixIntegersOrPointers() throws Exception {
        var descriptors = new TreeMap<String, FunctionDescriptor>();
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("waylark.root"), "src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                // A function that gets a handle of its own is not called as words.
                String source = Files.readString(file).replaceAll("downcallHandle\\([^,;]*", "");
                if (source.contains("WordCall") || source.contains("ErrnoCall")) {
                    for (MatchResult use : FUNCTION.matcher(source).results().toList()) {
                        descriptors.put(use.group(2), descriptor(source, use));
                    }
                }
            }
        }

        assertThat(descriptors).containsKeys("wl_proxy_marshal_array_flags", "mmap", "fcntl", "vsnprintf", "ppoll");
        descriptors.put("the dispatcher", wl_dispatcher_func_t.descriptor());
        descriptors.forEach((name, descriptor) -> {
            assertThat(descriptor.argumentLayouts())
                    .as(name)
                    .hasSizeLessThanOrEqualTo(6)
                    .allMatch(LibraryTest::isWord);
            assertThat(descriptor.returnLayout().stream()).as(name).allMatch(LibraryTest::isWord);
        });
    }

    @Test
    void ourTablesAgreeWithLibwaylandsOwn() {
        for (WaylandInterface<?> type : List.of(
                WlRegistry.INTERFACE,
                WlSurface.INTERFACE,
                WlPointer.INTERFACE,
                WlKeyboard.INTERFACE,
                WlShm.INTERFACE,
                WlDataDevice.INTERFACE,
                WlDataOffer.INTERFACE,
                WlOutput.INTERFACE)) {
            long ours = NativeTables.of(Definition.of(type));
            long theirs = OtherLibrary.table(type.name()).address();
            for (long count : List.of(wl_interface.method_count$offset(), wl_interface.event_count$offset())) {
                List<String> mine = messages(ours, count);
                List<String> oracle = messages(theirs, count);
                int shared = Math.min(mine.size(), oracle.size());
                assertThat(shared).isPositive();
                assertThat(mine.subList(0, shared)).as(type.name()).isEqualTo(oracle.subList(0, shared));
            }
        }
    }

    @Test
    void errnoIsRightWhileTheCollectorRuns() {
        Worker collector = Worker.start(() -> IntStream.range(0, 5).forEach(_ -> System.gc()));
        try (Fd.Pipe pipe = Fd.pipe();
                Arena arena = Arena.ofConfined()) {
            pipe.readEnd().close();
            long oneByte = Memory.allocate(arena, 1);
            do {
                assertThat(ErrnoCall.longCall(
                                LibC.write$address(), pipe.writeEnd().number(), oneByte, 1))
                        .isEqualTo(-LibC.EPIPE());
            } while (!collector.isDone());
        }
    }

    /** Each message as its name, signature and argument interfaces. */
    private static List<String> messages(long table, long countOffset) {
        List<String> messages = new ArrayList<>();
        for (int i = 0; i < Memory.getInt(table + countOffset); i++) {
            long array = countOffset == wl_interface.method_count$offset()
                    ? wl_interface.methods$offset()
                    : wl_interface.events$offset();
            long message = Memory.getLong(table + array) + i * wl_message.sizeof();
            String signature = Memory.getString(Memory.getLong(message + wl_message.signature$offset()));
            var text = new StringBuilder(Memory.getString(Memory.getLong(message)) + " " + signature);
            for (int slot = 0; slot < signature.replaceAll("[^a-z]", "").length(); slot++) {
                long type = Memory.getLong(Memory.getLong(message + wl_message.types$offset()) + 8L * slot);
                text.append(' ').append(type == 0 ? "-" : Memory.getString(Memory.getLong(type)));
            }
            messages.add(text.toString());
        }
        return messages;
    }

    private static FunctionDescriptor descriptor(String source, MatchResult use) throws ReflectiveOperationException {
        Matcher imported =
                Pattern.compile("import ([\\w.]+\\." + use.group(1) + ");").matcher(source);
        assertThat(imported.find()).as("an import for %s", use.group()).isTrue();
        if (use.group(3).equals("$")) {
            return (FunctionDescriptor) Class.forName(imported.group(1))
                    .getMethod(use.group(2) + "$descriptor")
                    .invoke(null);
        }
        Class<?> variadic = Class.forName(imported.group(1) + "$" + use.group(2));
        Object invoker =
                variadic.getMethod("makeInvoker", MemoryLayout[].class).invoke(null, (Object) new MemoryLayout[0]);
        return (FunctionDescriptor) variadic.getMethod("descriptor").invoke(invoker);
    }

    private static boolean isWord(MemoryLayout layout) {
        return layout instanceof ValueLayout value && value.carrier() != float.class && value.carrier() != double.class;
    }
}
