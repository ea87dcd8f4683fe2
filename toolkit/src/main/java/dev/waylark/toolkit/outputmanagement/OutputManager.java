package dev.waylark.toolkit.outputmanagement;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandException;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputHeadV1;
import dev.waylark.protocol.wlroutputmanagement.v1.ZwlrOutputManagerV1;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The monitors of a compositor with wlr-output-management, including those that are off, and the way to change them.
 *
 * {@snippet :
 * OutputManager manager = OutputManager.open(toolkit);
 * OutputConfiguration configuration = manager.configure();
 * configuration.head("DP-1").scale(1.5);
 * configuration.apply().thenAccept(System.out::println);
 * }
 *
 * <p>It is used on the dispatching thread, and closes with its display at the latest. Opening one makes a roundtrip.
 */
public final class OutputManager implements AutoCloseable {
    final Scope scope = new Scope("OutputManager");

    private final ZwlrOutputManagerV1 proxy;
    private final Toolkit toolkit;
    private final Events events = new Events();
    private final Listeners<OutputManagerListener> listeners = new Listeners<>();
    private final List<HeadReader> readers = new ArrayList<>();
    private List<Head> reported = List.of();
    private List<Head> heads = List.of();
    private int serial;
    private boolean stopped;

    private final class Events implements ZwlrOutputManagerV1.Listener, OutputListener {
        @Override
        public void head(ZwlrOutputHeadV1 head) {
            HeadReader reader = new HeadReader(head);
            readers.add(reader);
            head.setListener(reader);
        }

        @Override
        public void done(int newSerial) {
            if (!scope.isClosed()) {
                readers.removeIf(reader -> reader.proxy.isClosed());
                reported = readers.stream().map(Head::new).toList();
                serial = newSerial;
                publish();
            }
        }

        @Override
        public void added(Output output) {
            changed(output);
        }

        @Override
        public void removed(Output output) {
            changed(output);
        }

        @Override
        public void changed(Output output) {
            if (!scope.isClosed() && reported.stream().anyMatch(head -> head.mayHide(output))) {
                publish();
            }
        }

        @Override
        public void finished() {
            stopped = true;
            try {
                listeners.fire(OutputManagerListener::finished, OutputManager.this);
            } finally {
                scope.close();
                // An older head cannot be released and may still announce modes, so it stays until it is unplugged.
                if (proxy.version() >= ZwlrOutputHeadV1.RELEASE_SINCE) {
                    readers.forEach(HeadReader::finished);
                }
            }
        }
    }

    private OutputManager(ZwlrOutputManagerV1 proxy, Toolkit toolkit) {
        this.proxy = proxy;
        this.toolkit = toolkit;
        proxy.setListener(events);
        toolkit.addOutputListener(events);
        scope.endWith(proxy).onClose(this::stop);
        Extensions.greet(scope, toolkit::roundtrip);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param toolkit whose loop delivers the events
     * @return the manager, with its heads known, or nothing if the compositor lacks the protocol
     */
    public static Optional<OutputManager> tryOpen(Toolkit toolkit) {
        return toolkit.display()
                .tryBind(ZwlrOutputManagerV1.INTERFACE, 4)
                .map(proxy -> new OutputManager(proxy, toolkit));
    }

    /**
     * Opens one.
     *
     * @param toolkit whose loop delivers the events
     * @return the manager, with its heads known
     * @throws MissingGlobalException if the compositor lacks the protocol
     */
    public static OutputManager open(Toolkit toolkit) {
        return tryOpen(toolkit).orElseThrow(OutputManager::missing);
    }

    /** {@return an unmodifiable snapshot of the monitors, which never shows half of a change} */
    public List<Head> heads() {
        return heads;
    }

    /**
     * Finds a monitor.
     *
     * @param name such as {@code HDMI-A-1}
     * @return its latest snapshot, if there is such a monitor
     */
    public Optional<Head> head(String name) {
        return heads.stream().filter(head -> head.name().equals(name)).findFirst();
    }

    /** {@return whether the compositor reports adaptive sync and takes requests for it} */
    public boolean supportsAdaptiveSync() {
        return proxy.version() >= ZwlrOutputHeadV1.ADAPTIVE_SYNC_SINCE;
    }

    /**
     * Begins a change to the present {@link #heads()}. Nothing is sent until it is tested or applied.
     *
     * @return a configuration that leaves every head as it is
     * @throws IllegalStateException if this manager is closed
     */
    public OutputConfiguration configure() {
        scope.requireOpen("configure outputs");
        return new OutputConfiguration(this, heads, serial);
    }

    /**
     * Follows the monitors from now on.
     *
     * @param listener joins any others
     */
    public void addListener(OutputManagerListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the monitors.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(OutputManagerListener listener) {
        listeners.remove(listener);
    }

    /** {@return the protocol object, which closes once the compositor has confirmed {@link #close()}} */
    public ZwlrOutputManagerV1 zwlrOutputManagerV1() {
        return proxy;
    }

    /** {@return whether this manager is closed, after which {@link #heads()} no longer changes} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Stops listening, and fails the answers still owed. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "OutputManager[" + heads.stream().map(Head::name).toList() + scope.suffix();
    }

    /** Whether a snapshot still has the latest serial, and exactly the heads that have been announced. */
    boolean isCurrent(List<Head> snapshot, int snapshotSerial) {
        return serial == snapshotSerial
                && readers.stream()
                        .map(reader -> reader.proxy)
                        .filter(head -> !head.isClosed())
                        .toList()
                        .equals(snapshot.stream().map(Head::zwlrOutputHeadV1).toList());
    }

    private void publish() {
        heads = reported.stream()
                .map(head -> head.correctedBy(toolkit.outputs()))
                .toList();
        listeners.fire(OutputManagerListener::headsChanged, this);
    }

    private void stop() {
        listeners.clear();
        toolkit.removeOutputListener(events);
        if (!stopped) {
            stopped = true;
            try {
                proxy.stop();
            } catch (WaylandException | IllegalStateException connectionGone) {
                // The next call on the display reports the cause.
            }
        }
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("output management", ZwlrOutputManagerV1.INTERFACE);
    }
}
