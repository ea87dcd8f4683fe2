package dev.waylark.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.waylark.server.protocol.wayland.WlBufferResource;
import dev.waylark.server.protocol.wayland.WlOutputResource;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoopTest extends ServerRig {
    @Test
    void aClientHasItsCredentialsAndCanBeTurnedAway() throws IOException {
        var seen = new CompletableFuture<Client>();
        onServer(() -> server.onClient(client -> {
            client.disconnect();
            seen.complete(client);
        }));
        RawClient unwanted = connectSilently();
        unwanted.create(RawClient.DISPLAY, 0);

        assertThat(unwanted.readToTheEnd()).isEmpty();
        Client client = seen.join();
        assertThat((long) client.pid()).isEqualTo(ProcessHandle.current().pid());
        assertThat(client.uid()).isEqualTo(Files.getAttribute(server.socket(), "unix:uid"));
        assertThat(client.gid()).isEqualTo(Files.getAttribute(server.socket(), "unix:gid"));
        assertThat(client.error()).isEmpty();
    }

    @Test
    void aClientIsNotLetInIfTheCheckThrows() {
        onServer(() -> server.onClient(_ -> {
            throw new AssertionError("no");
        }));

        connectSilently().isDropped(RawClient.DISPLAY, IMPLEMENTATION, "failed");
        assertThat(exceptions.removeFirst()).hasMessage("no");
    }

    @Test
    void otherThreadsMustHandTheirWorkOver() throws InterruptedException {
        WlOutputResource output = offer(WlOutputResource.INTERFACE).bind(bystander);
        assertThatThrownBy(output::done)
                .isInstanceOf(WrongThreadException.class)
                .hasMessageContaining("execute");
        assertThatThrownBy(server::nextSerial).isInstanceOf(WrongThreadException.class);
        assertThatIllegalStateException().isThrownBy(server::run);

        List<Thread> threads = new ArrayList<>();
        for (int t = 0; t < 4; t++) {
            int first = 1000 * t;
            threads.add(Thread.startVirtualThread(
                    () -> IntStream.range(first, first + 1000).forEach(i -> server.execute(() -> output.scale(i)))));
        }
        for (Thread thread : threads) {
            thread.join();
        }
        assertThat(ask(server::nextSerial)).isOne();
        List<Integer> scales =
                bystander.roundtrip().stream().map(event -> event.word(0)).toList();
        assertThat(scales).hasSize(4000).filteredOn(scale -> scale / 1000 == 2).isSorted();
    }

    @Test
    void aTaskThatThrowsOrRepeatsItselfStopsNobody() {
        var done = new AtomicBoolean();
        server.execute(() -> {
            throw new IllegalStateException("task");
        });
        server.execute(new Runnable() {
            @Override
            public void run() {
                if (!done.get()) {
                    server.execute(this);
                }
            }
        });
        onServer(() -> {});
        bystander.roundtrip();
        done.set(true);

        assertThat(exceptions.removeFirst()).hasMessage("task");
    }

    @Test
    void aHundredClientsAreServedAtOnce() {
        for (int i = 0; i < 100; i++) {
            connectSilently().create(RawClient.DISPLAY, 1);
        }
        offer(WlOutputResource.INTERFACE);

        assertThat(clients).allSatisfy(client -> assertThat(client.roundtrip()).hasSize(1));
        assertThat(ask(server::clients)).hasSize(101);
    }

    @Test
    void closingRunsAcceptedTasksSendsTheirEventsAndDestroysEverything() {
        List<String> log = new ArrayList<>();
        WaylandServer rigs = server;
        server = WaylandServer.listen(folder.resolve("second").toString());
        var running = CompletableFuture.runAsync(
                server::run, task -> Thread.ofPlatform().start(task));
        RawClient client = connect();
        WlOutputResource output = offer(WlOutputResource.INTERFACE).bind(client);
        onServer(() -> {
            output.onDestroy(() -> log.add("destroyed"));
            server.execute(output::done);
            server.close();
            log.add("closing");
        });
        running.join();

        assertThat(log).containsExactly("closing", "destroyed");
        assertThat(client.readToTheEnd().getLast().object()).isEqualTo(output.id());
        assertThatThrownBy(() -> server.execute(() -> {})).isInstanceOf(RejectedExecutionException.class);
        server = rigs;
    }

    @Test
    void otherThreadsCannotReadWhatOnlyTheServersThreadKeepsInOrder() {
        ServerShm memory = ask(() -> ServerShm.offer(server));
        WlBufferResource buffer = offer(WlBufferResource.INTERFACE).bind(bystander);

        assertThatThrownBy(() -> buffer.listener(Object.class)).isInstanceOf(WrongThreadException.class);
        assertThatThrownBy(buffer.client()::backlog).isInstanceOf(WrongThreadException.class);
        assertThatThrownBy(() -> memory.buffer(buffer)).isInstanceOf(WrongThreadException.class);
        assertThat(buffer.isDestroyed()).isFalse();
        assertThat(buffer.client().isConnected()).isTrue();
    }

    /** As a listener in Kotlin or Scala does. */
    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void raise(Throwable checked) throws T {
        throw (T) checked;
    }

    @Test
    void aCheckedExceptionEndsTheServerNoMoreThanAnyOther() {
        var failure = new IOException("checked");
        var outputs = offer(WlOutputResource.INTERFACE, _ -> raise(failure));
        server.execute(() -> raise(failure));
        RawClient client = connect();
        client.bind(outputs.global().name(), WlOutputResource.INTERFACE, 1);
        client.isDropped(RawClient.DISPLAY, IMPLEMENTATION, "failed");
        onServer(() -> server.onClient(_ -> raise(failure)));
        connectSilently().isDropped(RawClient.DISPLAY, IMPLEMENTATION, "failed");
        bystander.roundtrip();

        assertThat(exceptions).containsExactly(failure, failure, failure);
        exceptions.clear();
    }

    @Test
    void theLoopGoesOnWhenEvenTheHandlersOfExceptionsThrow() {
        onServer(() -> {
            server.setExceptionHandler(LoopTest::raise);
            Thread.currentThread().setUncaughtExceptionHandler((_, failure) -> {
                exceptions.add(failure);
                raise(failure);
            });
        });
        server.execute(() -> raise(new IllegalStateException("task")));
        onServer(() -> {});
        bystander.roundtrip();

        assertThat(exceptions.removeFirst()).hasMessage("task");
    }
}
