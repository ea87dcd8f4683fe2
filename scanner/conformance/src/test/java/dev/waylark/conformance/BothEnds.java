package dev.waylark.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.Display;
import dev.waylark.WaylandInterface;
import dev.waylark.WaylandProxy;
import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.WaylandServer;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The client's runtime joined to the server's, which offers any interface as a global. */
final class BothEnds implements AutoCloseable {
    final WaylandServer server;
    final Display display;

    private final Set<String> offered = new HashSet<>();
    private final List<Throwable> exceptions = new CopyOnWriteArrayList<>();
    private volatile Resource lastBound;

    /** One object, as each end has it. */
    record Pair<P extends WaylandProxy, R extends Resource>(P proxy, R resource) {}

    BothEnds(Path folder) {
        server = WaylandServer.listen(folder.resolve("socket").toString());
        server.setExceptionHandler(exceptions::add);
        Thread.ofPlatform().daemon().start(server::run);
        display = Display.connect(server.socket().toString());
    }

    @SuppressWarnings("unchecked")
    <P extends WaylandProxy, R extends Resource> Pair<P, R> bind(WaylandInterface<P> mine, ResourceType<R> theirs) {
        if (offered.add(theirs.name())) {
            ask(() -> server.addGlobal(theirs, theirs.version(), resource -> lastBound = resource));
            display.roundtrip();
        }
        P proxy = display.bind(mine, theirs.version());
        display.roundtrip();
        return new Pair<>(proxy, (R) lastBound);
    }

    <T> T ask(Callable<T> question) {
        var task = new FutureTask<>(question);
        server.execute(task);
        try {
            return task.get();
        } catch (InterruptedException | ExecutionException e) {
            throw new AssertionError(e);
        }
    }

    void onServer(Runnable task) {
        ask(() -> {
            task.run();
            return null;
        });
    }

    /** The client may hold a destructor back until the first round trip has ended. */
    void settle() {
        display.roundtrip();
        display.roundtrip();
    }

    @Override
    public void close() {
        try (server) {
            display.close();
        }
        assertThat(exceptions).isEmpty();
    }
}
