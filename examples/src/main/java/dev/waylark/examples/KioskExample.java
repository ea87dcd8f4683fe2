package dev.waylark.examples;

import dev.waylark.WaylandException;
import dev.waylark.examples.launch.NamedOptions;
import dev.waylark.protocol.fullscreenshell.v1.ZwpFullscreenShellV1.PresentMethod;
import dev.waylark.toolkit.Framebuffer;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.Window;
import dev.waylark.toolkit.fullscreen.FullscreenShell;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A small test card on the fullscreen shell ({@code weston --shell=fullscreen-shell.so}). It goes through the present
 * methods, or keeps to one, or switches the monitor's mode.
 */
public final class KioskExample {
    static final int BORDER = 0xf1faee;

    private static final int[] BARS = {0xe63946, 0xf4a261, 0xe9c46a, 0x2a9d8f, 0x457b9d, 0x6d597a};
    private static final int FRAMES_FOR_EACH_METHOD = 90;
    private static final Pattern SIZE = Pattern.compile("([1-9]\\d{0,3})x([1-9]\\d{0,3})");
    private static final List<PresentMethod> METHODS = List.of(
            PresentMethod.ZOOM,
            PresentMethod.ZOOM_CROP,
            PresentMethod.STRETCH,
            PresentMethod.CENTER,
            PresentMethod.DEFAULT);

    private record Size(int width, int height) {
        static @Nullable Size parse(String text) {
            Matcher size = SIZE.matcher(text);
            return size.matches() ? new Size(Integer.parseInt(size.group(1)), Integer.parseInt(size.group(2))) : null;
        }
    }

    private KioskExample() {}

    public static void main(String[] args) {
        var options = new NamedOptions(
                "kiosk [--frames N] [--method default|center|zoom|zoom_crop|stretch] [--mode WIDTHxHEIGHT]", args);
        long frames = options.frames();
        List<PresentMethod> methods =
                options.get("--method", KioskExample::named).map(List::of).orElse(METHODS);
        Optional<Size> mode = options.get("--mode", Size::parse);
        try (Toolkit toolkit = Toolkit.connect()) {
            FullscreenShell shell = FullscreenShell.open(toolkit);
            Window window = toolkit.createWindow("Kiosk", 320, 200);
            if (window.zwpFullscreenShellV1().isEmpty() || toolkit.outputs().isEmpty()) {
                throw new WaylandException("This example needs a monitor, and a compositor without xdg-shell.");
            }
            System.out.println("capabilities: " + shell.capabilities());
            Size size = mode.orElse(new Size(320, 200));
            window.setSize(size.width(), size.height());
            if (mode.isPresent()) {
                var _ = shell.presentForMode(window, toolkit.outputs().getFirst(), 0)
                        .thenAccept(outcome -> System.out.println("mode switch: " + outcome));
            }
            for (long n = 0; n < frames && !window.isCloseRequested(); n++) {
                if (mode.isEmpty() && n % FRAMES_FOR_EACH_METHOD == 0) {
                    PresentMethod method = methods.get((int) (n / FRAMES_FOR_EACH_METHOD % methods.size()));
                    shell.present(window, method);
                    System.out.println("method: " + method);
                }
                draw(window.acquire(), n);
                window.awaitFrame();
                toolkit.poll();
            }
            toolkit.roundtrip();
        }
    }

    private static @Nullable PresentMethod named(String name) {
        return METHODS.stream()
                .filter(method -> method.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElse(null);
    }

    /** The border shows what is cropped, and the square whether the picture is stretched. */
    private static void draw(Framebuffer frame, long n) {
        int edge = frame.height() / 25;
        int inner = frame.width() - 2 * edge;
        int side = frame.height() / 4;
        frame.fill(0xff000000 | BORDER);
        for (int i = 0; i < BARS.length; i++) {
            int left = i * inner / BARS.length;
            frame.fill(edge + left, edge, inner - left, frame.height() - 2 * edge, 0xff000000 | BARS[i]);
        }
        int x = (int) ((frame.width() - side) * (0.5 + 0.4 * Math.sin(n / 40.0)));
        frame.fill(x, (frame.height() - side) / 2, side, side, 0xff101010);
        frame.present();
    }
}
