package dev.waylark.rigs;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Command;
import dev.waylark.testing.internal.real.RealCompositor;
import dev.waylark.testing.internal.real.Sway;
import java.awt.image.BufferedImage;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs an animation on a {@link HeadlessDesktop}, and saves what the compositor shows of it. The arguments are the PNG
 * file, the number of frames, and a command that takes {@code --frames N} and reports its own frame rate.
 */
public final class HeadlessDemo {
    /** A window's first picture may be a blank that stands in until the program has drawn. */
    private static final int SIGHTINGS = 5;

    private static final int PAUSE_MILLIS = 100;

    private HeadlessDemo() {}

    /** Runs the demo. A failure is one message and a status other than 0. */
    public static void main(String[] arguments) throws InterruptedException {
        int status;
        try (var desktop = new HeadlessDesktop()) {
            List<String> command = List.of(arguments).subList(2, arguments.length);
            status = run(desktop, Path.of(arguments[0]), arguments[1], command);
        } catch (UncheckedIOException | IllegalStateException | AssertionError e) {
            System.err.println("waylark: " + e.getMessage());
            status = 1;
        }
        System.exit(status);
    }

    private static int run(HeadlessDesktop desktop, Path file, String frames, List<String> command)
            throws InterruptedException {
        RealCompositor compositor = desktop.compositor();
        Process demo = desktop.launch(withFrames(command, frames));
        BufferedImage picture = photograph(compositor, demo::isAlive);
        if (demo.waitFor() != 0) {
            return demo.exitValue();
        }
        if (picture == null) {
            // A few frames are over before a screenshot is, so the picture comes from a second, silent run.
            Command longer = Command.of(withFrames(command, "1000")).environment(compositor.environment());
            try (Child again = longer.start()) {
                picture = photograph(compositor, again::isAlive);
            }
        }
        if (picture == null) {
            throw new IllegalStateException("the demo's window never appeared");
        }
        System.out.println("screenshot: " + Pixels.save(picture, file));
        return 0;
    }

    private static List<String> withFrames(List<String> command, String frames) {
        var whole = new ArrayList<>(command);
        whole.addAll(List.of("--frames", frames));
        return whole;
    }

    private static @Nullable BufferedImage photograph(RealCompositor compositor, BooleanSupplier running)
            throws InterruptedException {
        int sightings = 0;
        while (running.getAsBoolean()) {
            Thread.sleep(PAUSE_MILLIS);
            BufferedImage image = compositor.screenshot();
            // A floating window opens in the middle.
            boolean seen = !Pixels.matches(image, image.getWidth() / 2, image.getHeight() / 2, Sway.BACKGROUND);
            if (seen && ++sightings == SIGHTINGS) {
                return image;
            }
        }
        return null;
    }
}
