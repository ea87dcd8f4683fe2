package dev.waylark.examples;

import dev.waylark.examples.launch.Frames;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.capture.CapturedFrame;
import dev.waylark.toolkit.capture.ScreenCapture;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;

/** Saves what a monitor shows as a PNG file: the first monitor, or the one that is named after the file. */
public final class ScreenshotExample {
    private ScreenshotExample() {}

    public static void main(String[] args) {
        if (args.length < 1 || args.length > 2 || args[0].startsWith("--")) {
            throw new Frames.UsageException("Name a file. Usage: screenshot FILE [MONITOR]");
        }
        try (Toolkit toolkit = Toolkit.connect()) {
            List<String> names = toolkit.outputs().stream().map(Output::name).toList();
            int index = args.length == 2 ? names.indexOf(args[1]) : 0;
            if (index < 0 || names.isEmpty()) {
                throw new Frames.UsageException("There is no such monitor. These exist: " + names);
            }
            CapturedFrame picture =
                    ScreenCapture.builder(toolkit, toolkit.outputs().get(index)).take();
            try (OutputStream file = Files.newOutputStream(Path.of(args[0]))) {
                ImageIO.write(picture.toImage(), "png", file);
            } catch (IOException e) {
                throw new Frames.UsageException("Cannot write the file: " + e);
            }
            System.out.println(args[0] + ": " + picture.width() + "x" + picture.height() + " of " + names.get(index));
        }
    }
}
