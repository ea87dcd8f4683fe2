package dev.waylark.examples;

import dev.waylark.examples.launch.Run;
import dev.waylark.rigs.ForkedJvm;
import dev.waylark.rigs.Resource;
import dev.waylark.rigs.ScriptedDesktop;
import dev.waylark.testing.internal.compositor.Compositor;
import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Command;
import java.awt.image.BufferedImage;
import java.nio.file.Path;

/** Starts examples as the launcher does, and saves what they show under {@code -Dwaylark.test.screenshots}. */
final class ExampleRuns {
    private static final boolean KEEPS = Boolean.getBoolean("waylark.test.screenshots");

    private ExampleRuns() {}

    static Command example(Compositor compositor, Class<?> program, String... arguments) {
        return ForkedJvm.of(Run.class)
                .arguments(program.getName())
                .arguments(arguments)
                .environment(compositor.environment());
    }

    static void keep(BufferedImage image, String name) {
        if (KEEPS) {
            Pixels.save(image, Path.of("target", "screenshots", name + ".png"));
        }
    }

    /** Reading a whole buffer is slow, so it is read only if it is to be saved. */
    static void keep(ScriptedDesktop desktop, Resource buffer, String name) {
        if (KEEPS) {
            int width = buffer.origin().getInt("width");
            BufferedImage image =
                    new BufferedImage(width, buffer.origin().getInt("height"), BufferedImage.TYPE_INT_RGB);
            for (int i = 0; i < width * image.getHeight(); i++) {
                image.setRGB(i % width, i / width, desktop.pixel(buffer, i % width, i / width));
            }
            keep(image, name);
        }
    }
}
