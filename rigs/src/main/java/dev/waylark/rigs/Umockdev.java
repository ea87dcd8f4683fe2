package dev.waylark.rigs;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.testing.internal.process.Command;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

/**
 * A make-believe {@code /sys}, {@code /dev} and udev for this process, by umockdev. The real libudev and libevdev run
 * against it. It works only in a JVM that was started by {@link #preloaded}.
 */
@SuppressWarnings("restricted")
public final class Umockdev {
    private static final String PRELOAD = "libumockdev-preload.so.0";
    private static final Linker LINKER = Linker.nativeLinker();
    private static final SymbolLookup LIBRARY = SymbolLookup.libraryLookup("libumockdev.so.0", Arena.global());
    private static final MethodHandle CALL = LINKER.downcallHandle(
            FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));

    final long testbed;
    final Path root;

    private Umockdev() {
        testbed = call("umockdev_testbed_new");
        root = Path.of(memory(call("umockdev_testbed_get_root_dir", testbed), Integer.MAX_VALUE)
                .getString(0));
    }

    /** {@return the command with umockdev between it and libc, keeping its files in a folder of the test's} */
    public static Command preloaded(Command command, Path folder) {
        return command.environment("LD_PRELOAD", PRELOAD).environment("TMPDIR", folder.toString());
    }

    /** {@return a machine with no devices} Call it before Waylark, whose own calls to libc it must also catch. */
    public static Umockdev start() {
        // jextract's bindings look in libraries that Java has loaded before libc, and do not heed LD_PRELOAD.
        try (Stream<String> maps = Files.lines(Path.of("/proc/self/maps"))) {
            String line = maps.filter(each -> each.contains(PRELOAD))
                    .findFirst()
                    .orElseThrow(() -> new IllegalStateException(PRELOAD + " is not preloaded. Install umockdev."));
            System.load(line.substring(line.indexOf('/')));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Umockdev();
    }

    /** {@return a device that is plugged in, which udev calls a joystick} */
    public MockPad plug(PadModel model) {
        return plug(model, "ID_INPUT", "ID_INPUT_JOYSTICK");
    }

    /** {@return a device that is plugged in, with just these of udev's labels} */
    public MockPad plug(PadModel model, String... labels) {
        return new MockPad(this, model, labels);
    }

    /** Runs something with this thread bound by files' modes, which otherwise mean nothing to root. */
    public static void heedingFileModes(Runnable action) {
        try (Arena arena = Arena.ofConfined()) {
            long header = arena.allocateFrom(JAVA_INT, 0x20080522, 0).address();
            MemorySegment sets = arena.allocate(JAVA_INT, 6);
            call("capget", header, sets.address());
            int effective = sets.get(JAVA_INT, 0);
            // CAP_DAC_OVERRIDE and CAP_DAC_READ_SEARCH
            sets.set(JAVA_INT, 0, effective & ~0b110);
            call("capset", header, sets.address());
            try {
                action.run();
            } finally {
                sets.set(JAVA_INT, 0, effective);
                call("capset", header, sets.address());
            }
        }
    }

    /** Answers one of a handler's signals, on umockdev's thread. False lets the call through to the file. */
    static void connect(long handler, String signal, LongPredicate answer) {
        try {
            FunctionDescriptor shape = FunctionDescriptor.of(JAVA_INT, JAVA_LONG, JAVA_LONG);
            MethodHandle target = MethodHandles.lookup()
                    .findStatic(
                            Umockdev.class, "ask", shape.toMethodType().insertParameterTypes(0, LongPredicate.class))
                    .bindTo(answer);
            long stub = LINKER.upcallStub(target, shape, Arena.global()).address();
            call("g_signal_connect_data", handler, text(signal), stub);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(signal, e);
        }
    }

    /** A copy of the bytes of a {@code UMockdevIoctlData}. */
    static MemorySegment bytesOf(long data) {
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment start = arena.allocate(ADDRESS);
            MemorySegment length = arena.allocate(JAVA_INT);
            call("umockdev_ioctl_data_retrieve", data, start.address(), length.address());
            return memory(start.get(JAVA_LONG, 0), length.get(JAVA_INT, 0));
        }
    }

    static long call(String function, long... arguments) {
        long[] a = Arrays.copyOf(arguments, 6);
        try {
            return (long) CALL.invokeExact(LIBRARY.find(function).orElseThrow(), a[0], a[1], a[2], a[3], a[4], a[5]);
        } catch (Throwable e) {
            throw new IllegalStateException(function, e);
        }
    }

    static long text(String text) {
        return Arena.global().allocateFrom(text).address();
    }

    private static MemorySegment memory(long address, long size) {
        return MemorySegment.ofAddress(address).reinterpret(size);
    }

    @SuppressWarnings({"UnusedMethod", "UnusedVariable"}) // GLib calls it.
    private static int ask(LongPredicate answer, long handler, long client) {
        return answer.test(client) ? 1 : 0;
    }
}
