package dev.waylark.benchmarks.duel;

import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.Display;
import dev.waylark.Fd;
import dev.waylark.WaylandProxy;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.util.concurrent.CompletableFuture;

/** The compositor's end of a socket pair: mock.c, which the C peers use too. Its calls allocate nothing. */
final class Mock {
    private static final SymbolLookup LIBRARY =
            SymbolLookup.libraryLookup(NativeParts.path("libmock.so"), Arena.global());
    private static final MethodHandle CALL = Linker.nativeLinker()
            .downcallHandle(FunctionDescriptor.of(JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_LONG));
    private static final MemorySegment SERVE = function("mock_serve");
    private static final MemorySegment SEND_BATCH = function("mock_send_batch");
    private static final MemorySegment FDS = function("mock_fds");
    private static final MemorySegment DELETE_ID = function("mock_delete_id");

    private final long address = call(function("mock_new"), 0, 0, 0, 0, 0);

    static void pinToCpu(int nth) {
        call(function("pin_to_cpu"), nth, 0, 0, 0, 0);
    }

    int clientFd() {
        return call(function("mock_client_fd"), 0);
    }

    Display connect() {
        CompletableFuture<Integer> greeting = serveSync();
        Display display = Display.connect(Fd.adopt(clientFd()));
        greeting.join();
        return display;
    }

    /** Serves on another thread, until a sync has been answered or the client has gone. */
    CompletableFuture<Integer> serveSync() {
        return CompletableFuture.supplyAsync(() -> call(function("mock_serve_sync"), 0));
    }

    /** Answers what has arrived, and returns the number of requests. */
    int serve() {
        return call(SERVE, 0);
    }

    int fds() {
        return call(FDS, 0);
    }

    void deleteId(int id) {
        call(DELETE_ID, id);
    }

    void watchSurface(WaylandProxy surface) {
        call(function("mock_watch_surface"), surface.id());
    }

    void addEvent(int id, int opcode, int arguments, int value) {
        call(function("mock_add_event"), address, id, opcode, arguments, value);
    }

    void sendBatch() {
        call(SEND_BATCH, 0);
    }

    private int call(MemorySegment function, int argument) {
        return (int) call(function, address, argument, 0, 0, 0);
    }

    private static long call(MemorySegment function, long a, long b, long c, long d, long e) {
        try {
            return (long) CALL.invokeExact(function, a, b, c, d, e);
        } catch (Throwable impossible) {
            throw new AssertionError(impossible);
        }
    }

    private static MemorySegment function(String name) {
        return LIBRARY.find(name).orElseThrow();
    }
}
