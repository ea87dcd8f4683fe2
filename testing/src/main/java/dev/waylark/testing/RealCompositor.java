package dev.waylark.testing;

import dev.waylark.testing.wire.Frame;
import dev.waylark.testing.wire.WireClient;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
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
public abstract sealed class RealCompositor implements Compositor permits Weston, Sway {
    final PrivateFolder folder = new PrivateFolder();

    private final List<Child> processes = new CopyOnWriteArrayList<>();
    private final ExitHook hook = new ExitHook(this::stop);
    private final String socketName;

    RealCompositor(String socketName) {
        this.socketName = socketName;
    }

    /** {@return what the compositor shows now, in device pixels} */
    public abstract BufferedImage screenshot();

    /** {@return the keyboard and mouse} */
    public abstract Input input();

    @Override
    public final String socket() {
        return folder.resolve(socketName).toString();
    }

    /** {@return the private runtime folder} */
    public final Path runtimeFolder() {
        return folder.path();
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

    void stop() {
        processes.reversed().forEach(Child::close);
        processes.clear();
        folder.close();
    }

    /** Runs the steps of starting, and leaves nothing behind if one fails. */
    final void boot(Runnable steps) {
        try {
            steps.run();
        } catch (RuntimeException | Error e) {
            close();
            throw e;
        }
    }

    /** Starts a process that is stopped with the compositor. The last one started is the compositor itself. */
    final Child spawn(Command command) {
        String home = folder.path().toString();
        Child child = command.environment(Map.of("XDG_RUNTIME_DIR", home, "HOME", home, "XDG_CONFIG_HOME", home))
                .directory(folder.path())
                .start();
        processes.add(child);
        return child;
    }

    /** The socket exists long before the outputs and the shell do, but a sync is answered only from the main loop. */
    final void awaitFirstAnswer() {
        byte[] callback =
                ByteBuffer.allocate(4).order(ByteOrder.nativeOrder()).putInt(2).array();
        try (SocketChannel channel = awaitStartUp(() -> {
            try {
                return SocketChannel.open(UnixDomainSocketAddress.of(socket()));
            } catch (IOException notYet) {
                return null;
            }
        })) {
            channel.write(ByteBuffer.wrap(Frame.bytes(WireClient.DISPLAY, 0, callback)));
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

    private <T> T awaitStartUp(Supplier<@Nullable T> probe) {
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
