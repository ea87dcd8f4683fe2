package dev.waylark.internal.connection;

import dev.waylark.Transport;
import dev.waylark.internal.schema.Definition;
import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlRegistry;
import java.lang.foreign.Linker;
import java.util.StringTokenizer;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads the runtime's classes on a spare core during the first connect, while the connecting thread waits for the JDK's
 * linker, which takes longer than all of them. Nothing depends on it: a class that it misses loads when needed.
 */
final class Preloader implements Runnable {
    /** By name, since many are hidden in their rooms. None has an initialiser that waits for the linker. */
    static final String CLASSES = """
            raw.libc.pollfd
            internal.Faces internal.sync.PollSet internal.sync.Waker internal.sync.Stack internal.clock.Waits
            internal.transport.WireTransport$Flush internal.object.ObjectStore internal.object.ObjectQueue
            internal.object.ProxyHandle internal.object.ProxyHandle$Origin internal.flow.Outbox
            internal.flow.BackPressure internal.flow.ReadAhead internal.flow.Poller internal.flow.Liveness
            internal.sync.NativeSleep$InterruptHook internal.send.RequestChecks internal.send.RequestSender
            internal.send.RequestSender$Effect internal.send.RequestRouter internal.send.OutgoingRequest
            internal.lifetime.Lifetimes internal.connection.Registry internal.connection.Queues
            internal.connection.Teardown internal.connection.QueueParts internal.loop.LocalWork internal.loop.Tasks
            internal.receive.HandlerFailures internal.receive.Delivery internal.receive.EventArguments
            internal.receive.Backlog internal.loop.QueueDoor internal.loop.Turn internal.loop.EventLoop
            internal.loop.Roundtrips internal.loop.Roundtrips$Sync internal.loop.Embedding internal.trace.Flight
            internal.trace.Flight$Kind internal.fd.OpenFd EventQueue Global
            """;

    static final String FOR_LIBWAYLAND = """
            raw.WaylandClient raw.wl_array raw.wl_interface raw.wl_message
            ~LibwaylandTransport ~NativeProxy ~NativeProxies ~AddressMap ~NativeQueues ~NativeErrors ~NativeRequests
            ~NativeInbox ~NativeTables ~SlotTable
            """.replace("~", "internal.transport.libwayland.");

    static final String FOR_DIRECT = """
            raw.libc.sockaddr_un raw.libc.msghdr raw.libc.iovec raw.libc.cmsghdr
            ~DirectTransport ~ObjectIds ~Verdict ~DirectLink ~ReceivedFds ~EventParser ~SocketMessage ~DirectInbox
            ~EventBatch
            """.replace("~", "internal.transport.direct.");

    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private final Transport transport;

    private Preloader(Transport transport) {
        this.transport = transport;
    }

    /** Called once any libwayland is known to load, because a failed class initialiser is never tried again. */
    static void start(Transport transport) {
        if (!STARTED.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
            // The JDK's layout classes initialise each other, so two threads must not meet them at once.
            var _ = Linker.nativeLinker().canonicalLayouts();
            Thread thread = new Thread(new Preloader(transport), "waylark-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        initialise(transport == Transport.DIRECT ? FOR_DIRECT : FOR_LIBWAYLAND);
        initialise(CLASSES);
        Definition.of(WlDisplay.INTERFACE).family();
        Definition.of(WlRegistry.INTERFACE).family();
        Definition.of(WlCallback.INTERFACE).family();
    }

    static void initialise(String names) {
        for (StringTokenizer words = new StringTokenizer(names); words.hasMoreTokens(); ) {
            try {
                Class.forName("dev.waylark." + words.nextToken());
            } catch (ClassNotFoundException e) {
                throw new LinkageError("The runtime's JAR is incomplete", e);
            }
        }
    }
}
