package dev.waylark.internal.transport.direct;

import dev.waylark.Fd;
import dev.waylark.Worker;
import dev.waylark.internal.fd.OpenFd;
import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.internal.transport.WireTransport;
import dev.waylark.raw.libc.LibC;
import dev.waylark.testing.internal.process.Eventually;
import java.io.ByteArrayOutputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.stream.Stream;

/**
 * Stands between a client and a compositor on the test's own thread, and keeps the client's bytes. It passes answers on
 * only when told to, so that the client reads the same things at the same points in every run.
 */
final class Relay implements AutoCloseable {
    private static final int BYTES = 1 << 16;

    final ByteArrayOutputStream requests = new ByteArrayOutputStream();
    final Fd clientEnd;

    private final Arena arena = Arena.ofConfined();
    private final SocketMessage message = new SocketMessage(WireTransport.MAX_FDS, arena);
    private final long buffer = Memory.allocate(arena, BYTES);
    private final int client;
    private final int compositor;

    Relay(String socket) {
        long ends = Memory.allocate(arena, 8);
        MemorySegment pair =
                Linker.nativeLinker().defaultLookup().find("socketpair").orElseThrow();
        WordCall.call(pair, LibC.AF_UNIX(), LibC.SOCK_STREAM() | LibC.SOCK_CLOEXEC(), 0, ends, 0, 0);
        clientEnd = Fd.adopt(Memory.getInt(ends));
        client = Memory.getInt(ends + 4);
        compositor = DirectSockets.connect(socket);
    }

    /** Passes everything on, in both directions, while another thread makes a call that waits for answers. */
    void during(Runnable call) {
        Worker worker = Worker.start(call);
        while (!worker.isDone()) {
            passRequests();
            var answers = new ByteArrayOutputStream();
            var fds = new ReceivedFds();
            receive(compositor, answers, fds);
            send(client, answers.toByteArray(), fds);
            Thread.yield();
        }
        worker.join();
    }

    /** Passes on the requests, which end with that sync, and then all their answers in one write. */
    void exchange(int sync) {
        passRequests();
        byte[] end = DirectTransportTest.words(1, 12 << 16 | 1, sync);
        var answers = new ByteArrayOutputStream();
        var fds = new ReceivedFds();
        Eventually.until("the sync's delete_id", () -> {
            receive(compositor, answers, fds);
            int size = answers.size();
            return size >= end.length
                    && Arrays.equals(answers.toByteArray(), size - end.length, size, end, 0, end.length);
        });
        send(client, answers.toByteArray(), fds);
    }

    @Override
    public void close() {
        Descriptors.close(client);
        Descriptors.close(compositor);
        arena.close();
    }

    private void passRequests() {
        var bytes = new ByteArrayOutputStream();
        var fds = new ReceivedFds();
        receive(client, bytes, fds);
        requests.writeBytes(bytes.toByteArray());
        send(compositor, bytes.toByteArray(), fds);
    }

    private void receive(int socket, ByteArrayOutputStream bytes, ReceivedFds fds) {
        while (true) {
            message.point(buffer, BYTES, WireTransport.MAX_FDS);
            int count = (int) WordCall.call(LibC.recvmsg$address(), socket, message.address, LibC.MSG_DONTWAIT());
            if (count <= 0) {
                return;
            }
            message.takeFds(fds);
            bytes.writeBytes(Memory.getBytes(buffer, count));
        }
    }

    private void send(int socket, byte[] bytes, ReceivedFds waiting) {
        OpenFd[] fds = Stream.generate(waiting::take).limit(waiting.size()).toArray(OpenFd[]::new);
        Memory.putBytes(buffer, bytes);
        message.point(buffer, bytes.length, fds.length);
        message.putFds(fds, fds.length);
        WordCall.call(LibC.sendmsg$address(), socket, message.address, LibC.MSG_NOSIGNAL());
        Arrays.stream(fds).forEach(OpenFd::close);
    }
}
