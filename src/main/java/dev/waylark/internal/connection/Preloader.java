package dev.waylark.internal.connection;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.waylark.Transport;
import dev.waylark.internal.preload.Preload;
import dev.waylark.internal.schema.Definition;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlRegistry;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads the runtime's classes on a spare core during the first connect, while the connecting thread waits for the JDK's
 * linker, which takes longer than all of them.
 */
final class Preloader implements Runnable {
    /** None has an initialiser that waits for the linker. */
    private static final String CLASSES = """
            EventQueue Global Fd
            raw.libc. pollfd
            internal. Faces
            internal.clock. Waits
            internal.sync. PollSet Waker Stack NativeSleep$InterruptHook
            internal.transport. WireTransport$Flush
            internal.object. ObjectStore ObjectQueue ProxyHandle ProxyHandle$Origin
            internal.flow. Outbox Liveness BackPressure ReadAhead Poller
            internal.send. RequestChecks RequestSender RequestSender$Effect RequestRouter OutgoingRequest
            internal.lifetime. Lifetimes
            internal.connection. Registry Queues Teardown QueueParts
            internal.receive. HandlerFailures Delivery EventArguments Backlog
            internal.loop. LocalWork Tasks QueueDoor Turn EventLoop Roundtrips Roundtrips$Sync Embedding
            internal.trace. Flight Flight$Kind
            internal.fd. OpenFd
            """;

    private static final String FOR_LIBWAYLAND = """
            raw. WaylandClient wl_array wl_interface wl_message
            internal.transport.libwayland. LibwaylandTransport NativeProxy NativeProxies AddressMap NativeQueues
              NativeErrors NativeRequests NativeInbox NativeTables SlotTable
            """;

    private static final String FOR_DIRECT = """
            raw.libc. sockaddr_un msghdr iovec cmsghdr
            internal.transport.direct. DirectTransport ObjectIds Verdict DirectLink ReceivedFds EventParser SocketMessage
              DirectInbox EventBatch
            """;

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final Transport transport;

    Preloader(Transport transport) {
        this.transport = transport;
    }

    /** Called once any libwayland is known to load, because a failed class initialiser is never tried again. */
    static void start(Transport transport) {
        if (!STARTED.getAndSet(true)) {
            // The JDK's layout classes initialise each other, so two threads must not meet them at once.
            var _ = Linker.nativeLinker().canonicalLayouts();
            Preload.start("waylark-preload", new Preloader(transport));
        }
    }

    @Override
    public void run() {
        Preload.initialise(Preloader.class, transport == Transport.DIRECT ? FOR_DIRECT : FOR_LIBWAYLAND);
        Preload.initialise(Preloader.class, CLASSES);
        Definition.of(WlDisplay.INTERFACE).family();
        Definition.of(WlRegistry.INTERFACE).family();
        Definition.of(WlCallback.INTERFACE).family();
        touchMemory();
    }

    /** The JDK generates classes for the first access of each width, which on the heap needs no linker. */
    private static void touchMemory() {
        MemorySegment word = MemorySegment.ofArray(new long[1]);
        word.set(JAVA_LONG_UNALIGNED, 0, word.get(JAVA_LONG_UNALIGNED, 0));
        word.set(JAVA_INT_UNALIGNED, 0, word.get(JAVA_INT_UNALIGNED, 0));
    }
}
