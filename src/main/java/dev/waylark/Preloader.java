package dev.waylark;

import dev.waylark.protocol.wayland.WlCallback;
import dev.waylark.protocol.wayland.WlDisplay;
import dev.waylark.protocol.wayland.WlRegistry;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.pollfd;
import dev.waylark.raw.wl_array;
import dev.waylark.raw.wl_interface;
import dev.waylark.raw.wl_message;
import java.lang.foreign.Linker;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Loads the runtime's classes on a spare core during the first connect, while the connecting thread waits for the JDK's
 * linker, which takes longer than all of them. Nothing depends on it: a class that it misses loads when needed.
 */
final class Preloader implements Runnable {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Preloader() {}

    /** Called once libwayland is known to load, because a failed class initialiser is never tried again. */
    static void start() {
        if (!STARTED.getAndSet(true) && Runtime.getRuntime().availableProcessors() > 1) {
            // The JDK's layout classes initialise each other, so two threads must not meet them at once.
            var _ = Linker.nativeLinker().canonicalLayouts();
            Thread thread = new Thread(new Preloader(), "waylark-preload");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public void run() {
        initialise(WaylandClient.class, pollfd.class, wl_array.class, wl_interface.class, wl_message.class);
        initialise(Connection.class, Teardown.class, Gate.class, Sleepers.class, Waker.class, ObjectStore.class);
        initialise(AddressMap.class, ProxyHandle.class, ProxyHandle.Origin.class, Lifetimes.class, Failures.class);
        initialise(Tracer.class, Registry.class, Outbox.class, Outbox.Flush.class, ReadAhead.class, Poller.class);
        initialise(RequestSender.class, RequestSender.Effect.class, RequestEncoder.class, OutgoingRequest.class);
        initialise(Queues.class, EventQueue.class, Delivery.class, EventArguments.class, Backlog.class);
        initialise(Embedding.class, EventLoop.class, Turn.class, Tasks.class, NativeTables.class, SlotTable.class);
        initialise(Flight.class, Flight.Kind.class, Stack.class, Statistics.class, Global.class, Fd.class);
        WlDisplay.INTERFACE.description();
        WlRegistry.INTERFACE.description();
        WlCallback.INTERFACE.description();
    }

    private static void initialise(Class<?>... types) {
        for (Class<?> type : types) {
            try {
                MethodHandles.lookup().ensureInitialized(type);
            } catch (IllegalAccessException impossible) {
                throw new AssertionError(impossible);
            }
        }
    }
}
