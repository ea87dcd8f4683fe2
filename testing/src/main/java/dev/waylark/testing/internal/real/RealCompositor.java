package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.input.Ability;
import dev.waylark.testing.internal.input.Input;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.process.Eventually;
import dev.waylark.testing.internal.process.ExitHook;
import dev.waylark.testing.internal.process.Log;
import dev.waylark.testing.internal.process.PrivateFolder;
import dev.waylark.testing.internal.wire.Message;
import dev.waylark.testing.internal.wire.PlainClient;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A real compositor in a process of its own. It is stopped by process id, with its children, on close or when this JVM
 * exits. One that is not installed, or does not come up, throws with its log.
 */
public abstract sealed class RealCompositor implements Compositor permits Weston, Sway, DesktopSession {
    final PrivateFolder folder = new PrivateFolder();

    private final List<Child> processes = new CopyOnWriteArrayList<>();
    private final ExitHook hook = new ExitHook(this::stop);
    private final Desktop desktop;
    private final String socketName;
    private @Nullable TrackedInput tracked;
    private @Nullable Bus bus;

    RealCompositor(Desktop desktop, String socketName) {
        this.desktop = desktop;
        this.socketName = socketName;
    }

    /** {@return what the compositor shows now, in device pixels} */
    public abstract BufferedImage screenshot();

    /** {@return the keyboard and mouse} */
    public abstract Input input();

    /** {@return whether a test can do this here} */
    public abstract boolean can(Ability ability);

    /** Changes the first output's scale, given {@link Ability#SCALE}. Its size in device pixels stays. */
    public void scale(double factor) {
        throw new UnsupportedOperationException(desktop + ": " + Ability.SCALE.lack());
    }

    /** {@return which compositor this is} */
    public final Desktop desktop() {
        return desktop;
    }

    /** {@return whether there is a global of this interface, in this version or a later one} */
    public final boolean offers(String interfaceName, int version) {
        try (var client = new PlainClient(socket())) {
            return client.versionOf(interfaceName) >= version;
        }
    }

    @Override
    public final String socket() {
        return folder.resolve(socketName).toString();
    }

    /** {@return the private runtime folder} */
    public final Path runtimeFolder() {
        return folder.path();
    }

    /** {@return the variables that keep a process out of the user's own folders} */
    public final Map<String, String> home() {
        return folder.asHome();
    }

    /** {@return the variables that give a client a private home and session bus as well} This starts the bus. */
    public final Map<String, String> privateEnvironment() {
        var variables = new HashMap<>(session());
        variables.putAll(environment());
        return variables;
    }

    /** {@return the compositor's standard error from a byte's position on} */
    public final byte[] errFrom(long position) {
        return processes.getLast().errFrom(position);
    }

    /** {@return the compositor's process id} */
    public final long pid() {
        return processes.getLast().pid();
    }

    /** Kills the compositor with SIGKILL, as a crash would. It must still be closed. */
    public final void kill() {
        processes.getLast().kill();
    }

    /**
     * {@return the first screenshot that meets a condition} The condition runs on the calling thread, so it may also
     * dispatch and draw. Giving up saves a last screenshot, and throws an AssertionError with its path.
     */
    public final BufferedImage awaitScreenshot(String what, Predicate<BufferedImage> condition) {
        BufferedImage match = Eventually.poll(Eventually.PATIENCE, () -> {
            BufferedImage image = screenshot();
            return condition.test(image) ? image : null;
        });
        if (match == null) {
            Path file = Path.of("target", "screenshots", what.replaceAll("\\W+", "-") + ".png");
            throw new AssertionError("gave up waiting for " + what + "; see " + Pixels.save(screenshot(), file));
        }
        return match;
    }

    /** {@return the first screenshot that has a colour, as 0xRRGGBB, at a position} */
    public final BufferedImage awaitPixel(int x, int y, int rgb) {
        return awaitScreenshot("%06x at %d, %d".formatted(rgb, x, y), image -> Pixels.matches(image, x, y, rgb));
    }

    /** {@return the first screenshot in which a colour, as 0xRRGGBB, spans a rectangle of this size anywhere} */
    public final BufferedImage awaitArea(int width, int height, int rgb) {
        return awaitScreenshot("%06x over %d by %d".formatted(rgb, width, height), image -> {
            var area = Pixels.bounds(image, rgb);
            return area.width == width && area.height == height;
        });
    }

    @Override
    public final String log() {
        return processes.stream().map(Child::toString).collect(Collectors.joining("\n"));
    }

    @Override
    public final void close() {
        hook.close();
    }

    /** The scale that {@link #scale(double)} has set. */
    double scale() {
        return 1;
    }

    /** {@return whether the compositor's process runs} */
    public final boolean isAlive() {
        return !processes.isEmpty() && processes.getLast().isAlive();
    }

    /** Wraps the devices so that {@link #reset} can undo what a test did with them. */
    final Input track(Input devices, String layout) {
        tracked = new TrackedInput(devices, layout);
        return tracked;
    }

    final void untrack() {
        tracked = null;
    }

    /** Readies a shared compositor for the next test. */
    public void reset() {
        if (tracked != null) {
            tracked.reset();
        }
        if (scale() != 1) {
            scale(1);
        }
    }

    /** The session bus. It also stands in for the system bus, so that nothing reaches the machine's. */
    final synchronized Bus bus() {
        if (bus == null) {
            bus = new Bus(this);
        }
        return bus;
    }

    /** The variables of a process that shares the compositor's home, settings and bus. */
    Map<String, String> session() {
        var variables = new HashMap<>(folder.asHome());
        variables.put("DBUS_SESSION_BUS_ADDRESS", bus().address());
        variables.put("DBUS_SYSTEM_BUS_ADDRESS", bus().address());
        return variables;
    }

    void stop() {
        Installation.CURRENT.stopped(this);
        if (bus != null) {
            bus.close();
        }
        processes.reversed().forEach(Child::close);
        processes.clear();
        folder.close();
    }

    /** Runs the steps of starting, and leaves nothing behind if one fails. */
    final void boot(Runnable steps) {
        try {
            Installation.CURRENT.started(this);
            steps.run();
        } catch (RuntimeException | Error e) {
            if (!String.valueOf(e.getMessage()).startsWith("the compositor")) {
                e.addSuppressed(new Log(log()));
            }
            close();
            throw e;
        }
    }

    /** Starts a process that is stopped with the compositor. The last one started is the compositor itself. */
    final Child spawn(Command command) {
        Child child = start(command);
        processes.add(child);
        return child;
    }

    /** Starts a process that is stopped after all the others. */
    final Child spawnFirst(Command command) {
        Child child = start(command);
        processes.addFirst(child);
        return child;
    }

    private Child start(Command command) {
        return command.environment(folder.asHome()).directory(folder.path()).start();
    }

    /** The socket exists long before the outputs and the shell do, but a sync is answered only from the main loop. */
    final void awaitFirstAnswer() {
        byte[] sync = Message.of(1, 0, List.of(2));
        try (SocketChannel channel = awaitStartUp(() -> {
            try {
                return SocketChannel.open(UnixDomainSocketAddress.of(socket()));
            } catch (IOException notYet) {
                return null;
            }
        })) {
            channel.write(ByteBuffer.wrap(sync));
            channel.configureBlocking(false);
            awaitStartUp(() -> answered(channel) ? channel : null);
        } catch (IOException e) {
            throw new IllegalStateException("the compositor did not start: " + log(), e);
        }
    }

    private static boolean answered(SocketChannel channel) {
        try {
            return channel.read(ByteBuffer.allocate(64)) > 0;
        } catch (IOException dying) {
            return false;
        }
    }

    final <T> T awaitStartUp(Supplier<@Nullable T> probe) {
        T value = Eventually.poll(Eventually.PATIENCE, () -> {
            if (!processes.getLast().isAlive()) {
                throw new IllegalStateException("the compositor exited: " + log());
            }
            return probe.get();
        });
        if (value == null) {
            throw new IllegalStateException("the compositor did not start: " + log());
        }
        return value;
    }
}
