package dev.waylark.testing.internal.stage;

import dev.waylark.server.Resource;
import dev.waylark.server.ResourceType;
import dev.waylark.server.WaylandServer;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.ExitHook;
import dev.waylark.testing.internal.process.PrivateFolder;
import dev.waylark.testing.internal.scene.Scene;
import dev.waylark.testing.internal.seat.Seat;
import dev.waylark.testing.internal.shell.Shell;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The scripted desktop: a {@link WaylandServer} on a thread of its own. */
public final class ScriptedStage implements Stage {
    /** The server reads 16 KB of a client in each turn, and a socket holds about 200 KB. */
    private static final int TURNS_TO_EMPTY_A_SOCKET = 32;

    /** A test that lowers its patience means its own waits, not the time that this thread may take to start. */
    private static final Duration STUCK = Eventually.PATIENCE.plusSeconds(10);

    private final PrivateFolder folder = new PrivateFolder();
    private final Queue<String> errors = new ConcurrentLinkedQueue<>();
    private final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();
    private final WaylandServer server;
    private final Scene scene;
    private final Seat seat;
    private final Thread thread;
    private final ExitHook hook = new ExitHook(folder::close);

    public ScriptedStage(int width, int height, String layout) {
        server = WaylandServer.listen(folder.resolve("wayland-0").toString());
        server.setExceptionHandler(failures::add);
        server.onClient(client -> client.onDisconnect(() -> client.error().ifPresent(errors::add)));
        scene = new Scene(server, width, height);
        seat = new Seat(server, scene, layout);
        Shell.offer(server, scene, seat);
        thread = Thread.ofPlatform().name("waylark-scripted-desktop").daemon().start(server::run);
    }

    /**
     * Runs work on the server's thread, and passes on its result or what it throws. The turn before lets the server
     * read what clients have just written, and the turn after has it write the events.
     */
    public <T extends @Nullable Object> T call(Function<WaylandServer, T> work) {
        if (Thread.currentThread() == thread) {
            return work.apply(server);
        }
        turn();
        T result = await(CompletableFuture.supplyAsync(() -> work.apply(server), server));
        turn();
        return result;
    }

    public void run(Consumer<? super WaylandServer> work) {
        var _ = call(each -> {
            work.accept(each);
            return true;
        });
    }

    public <T extends Resource> Optional<T> newest(ResourceType<T> type) {
        return call(_ -> server.clients().stream()
                .flatMap(client -> client.resources(type).stream())
                .reduce((_, later) -> later));
    }

    private void turn() {
        var _ = await(CompletableFuture.supplyAsync(() -> true, server));
    }

    private <T extends @Nullable Object> T await(CompletableFuture<T> answer) {
        try {
            return answer.get(STUCK.toNanos(), TimeUnit.NANOSECONDS);
        } catch (ExecutionException e) {
            switch (e.getCause()) {
                case RuntimeException thrown -> throw thrown;
                case Error thrown -> throw thrown;
                case null, default -> throw new IllegalStateException(e);
            }
        } catch (TimeoutException e) {
            e.setStackTrace(thread.getStackTrace());
            throw new AssertionError("The desktop's thread is stuck. A listener must not wait for the client.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for the desktop", e);
        }
    }

    @Override
    public String socket() {
        return server.socket().toString();
    }

    /** The addresses of the buses lead nowhere, since a bus would need a daemon. */
    @Override
    public Map<String, String> environment() {
        var variables = new HashMap<>(folder.asHome());
        variables.putAll(Stage.super.environment());
        variables.put("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + folder.resolve("bus"));
        variables.put("DBUS_SYSTEM_BUS_ADDRESS", "unix:path=" + folder.resolve("bus"));
        return variables;
    }

    @Override
    public Input input() {
        return new Input() {
            @Override
            public void key(int code, boolean pressed) {
                run(_ -> seat.keyboard().key(code, pressed));
            }

            @Override
            public void button(int code, boolean pressed) {
                run(_ -> seat.pointer().button(code, pressed));
            }

            @Override
            public void moveTo(int x, int y) {
                run(_ -> seat.pointer().moveTo(x, y));
            }

            @Override
            public void scroll(int right, int down) {
                run(_ -> seat.pointer().scroll(right, down));
            }
        };
    }

    @Override
    public BufferedImage screenshot() {
        return call(_ -> scene.screenshot());
    }

    @Override
    public List<String> takeErrors() {
        turn();
        List<String> taken =
                Stream.generate(errors::poll).takeWhile(Objects::nonNull).toList();
        throwFailure();
        return taken;
    }

    private void throwFailure() {
        Throwable failure = failures.poll();
        if (failure != null) {
            failures.clear();
            throw new AssertionError("A listener or a task on the desktop's thread threw " + failure, failure);
        }
    }

    @Override
    public void catchUp() {
        for (int i = 0; i < TURNS_TO_EMPTY_A_SOCKET; i++) {
            turn();
        }
    }

    @Override
    public String log() {
        return "";
    }

    /**
     * It is a task, so that a listener which is stuck cannot keep the test from ending. It disconnects the last clients,
     * and throws what their listeners then throw.
     */
    @Override
    public void close() {
        try (hook) {
            server.execute(server::close);
            Eventually.uninterrupted(() -> thread.join(STUCK));
            if (!thread.isAlive()) {
                seat.close();
            }
        }
        throwFailure();
    }
}
