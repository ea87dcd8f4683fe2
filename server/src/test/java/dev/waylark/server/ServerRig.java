package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;

import dev.waylark.server.internal.sys.Sockets;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/**
 * A running server with one well-behaved client. After each test that client must still be served, the others must have
 * left no descriptor behind, and no exception may have gone unclaimed.
 */
abstract class ServerRig {
    static final int INVALID_OBJECT = 0;
    static final int INVALID_METHOD = 1;
    static final int NO_MEMORY = 2;
    static final int IMPLEMENTATION = 3;

    final List<Throwable> exceptions = new CopyOnWriteArrayList<>();
    final List<RawClient> clients = new ArrayList<>();

    @TempDir
    Path folder;

    WaylandServer server;
    RawClient bystander;

    private int descriptorsAtFirst;
    private int descriptorsWhenIdle;

    /** A global, and the resources that are bound from it. */
    record Offered<T extends Resource>(ResourceType<T> type, ServerGlobal global, BlockingQueue<T> bound) {
        T bind(RawClient client) {
            return bind(client, type.version());
        }

        T bind(RawClient client, int version) {
            client.bind(global.name(), type, version);
            client.roundtrip();
            return bound.remove();
        }
    }

    @BeforeEach
    void start() {
        descriptorsAtFirst = descriptors();
        server = WaylandServer.listen(folder.resolve("socket").toString());
        server.setExceptionHandler(exceptions::add);
        Thread.ofPlatform().daemon().start(server::run);
        bystander = connect();
        clients.clear();
        descriptorsWhenIdle = descriptors();
    }

    @AfterEach
    void othersGoOnAndNothingLeaks() {
        try (var _ = server;
                var _ = bystander) {
            clients.forEach(RawClient::close);
            do {
                bystander.roundtrip();
            } while (ask(server::clients).size() > 1);
            assertThat(ask(ServerRig::descriptors)).isEqualTo(descriptorsWhenIdle);
        }
        assertThat(exceptions).isEmpty();
        assertThat(descriptors()).isEqualTo(descriptorsAtFirst);
    }

    /** Returns a client that has its registry, and has read the globals. */
    RawClient connect() {
        RawClient client = connectSilently();
        client.create(RawClient.DISPLAY, 1);
        client.roundtrip();
        return client;
    }

    RawClient connectSilently() {
        clients.add(new RawClient(Sockets.connect(server.socket())));
        return clients.getLast();
    }

    <T extends Resource> Offered<T> offer(ResourceType<T> type) {
        return offer(type, _ -> {});
    }

    <T extends Resource> Offered<T> offer(ResourceType<T> type, Consumer<T> onBind) {
        BlockingQueue<T> bound = new LinkedBlockingQueue<>();
        return new Offered<>(
                type, ask(() -> server.addGlobal(type, type.version(), onBind.andThen(bound::add))), bound);
    }

    <T> T ask(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, server)
                .orTimeout(30, TimeUnit.SECONDS)
                .join();
    }

    void onServer(Runnable task) {
        ask(() -> {
            task.run();
            return null;
        });
    }

    /** Files with a name are left out, since the JVM opens its own now and then. */
    static int descriptors() {
        int count = 0;
        for (File entry : new File("/proc/self/fd").listFiles()) {
            try {
                String target = Files.readSymbolicLink(entry.toPath()).toString();
                count += target.matches("socket:.*|anon_inode:.*|/memfd:.*|.*/(pool|socket\\.lock).*") ? 1 : 0;
            } catch (IOException closedMeanwhile) {
                // That of the listing itself is one such.
            }
        }
        return count;
    }
}
