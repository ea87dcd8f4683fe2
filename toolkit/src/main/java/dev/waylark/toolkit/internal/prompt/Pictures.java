package dev.waylark.toolkit.internal.prompt;

import dev.waylark.MissingGlobalException;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.capture.ScreenCapture;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.imageio.ImageIO;

/** The pictures that the prompt saves. */
final class Pictures {
    private Pictures() {}

    static BufferedImage ofFirstMonitor(Toolkit toolkit) {
        if (toolkit.outputs().isEmpty()) {
            throw new IllegalStateException("This compositor has no monitor.");
        }
        try {
            return ScreenCapture.builder(toolkit, toolkit.outputs().getFirst())
                    .take()
                    .toImage();
        } catch (MissingGlobalException e) {
            throw new UnsupportedOperationException("This compositor does not let its clients capture the screen."
                    + " Save a window's drawing with its save(file) instead.");
        }
    }

    static BufferedImage ofDrawing(Window window, Consumer<? super Graphics2D> painter) {
        var image =
                new BufferedImage(window.framebufferWidth(), window.framebufferHeight(), BufferedImage.TYPE_INT_RGB);
        Graphics2D g = image.createGraphics();
        g.setClip(0, 0, image.getWidth(), image.getHeight());
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.scale(window.scale(), window.scale());
        painter.accept(g);
        return image;
    }

    static Path save(String file, BufferedImage image) throws IOException {
        Path path = Path.of(file).toAbsolutePath().normalize();
        try (var out = Files.newOutputStream(path)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw Mistakes.brief(e);
        }
        return path;
    }
}
