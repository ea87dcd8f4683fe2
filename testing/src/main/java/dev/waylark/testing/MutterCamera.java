package dev.waylark.testing;

import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.Map;

/**
 * Mutter's screenshots. It shows its screen only as a PipeWire stream, so each picture is the first frame of a new one.
 * The PipeWire is private, and knows no sound card or camera.
 */
final class MutterCamera {
    static final String SCREEN_CAST = "org.gnome.Mutter.ScreenCast";
    static final String MONITOR = "Meta-0";

    private static final int WITH_CURSOR = 1;
    private static final String SOURCE = "waylark-camera";

    private final Mutter mutter;

    MutterCamera(Mutter mutter) {
        this.mutter = mutter;
        mutter.configure("pipewire.conf", """
                context.properties = { core.daemon = true, core.name = pipewire-0, support.dbus = false }
                context.spa-libs = { support.* = support/libspa-support, video.convert.* = videoconvert/libspa-videoconvert }
                context.modules = [
                    { name = libpipewire-module-protocol-native }
                    { name = libpipewire-module-client-node }
                    { name = libpipewire-module-adapter }
                    { name = libpipewire-module-link-factory }
                    { name = libpipewire-module-access }
                ]
                """);
        mutter.spawn(mutter.program("pipewire")
                .arguments("-c", mutter.folder.resolve("pipewire.conf").toString()));
        mutter.awaitStartUp(() -> Files.exists(mutter.folder.resolve("pipewire-0")) ? mutter : null);
    }

    /** Makes a session with these properties, and returns its path. */
    static String createSession(Bus bus, String properties) {
        return Bus.path(bus.call(
                SCREEN_CAST, "/org/gnome/Mutter/ScreenCast", SCREEN_CAST + ".CreateSession", "(" + properties + ",)"));
    }

    static String call(Bus bus, String session, String method, String arguments) {
        return bus.call(SCREEN_CAST, session, SCREEN_CAST + ".Session." + method, arguments);
    }

    synchronized BufferedImage take(int width, int height) {
        Bus bus = mutter.bus();
        String session = createSession(bus, "@a{sv} {}");
        call(bus, session, "RecordMonitor", "('" + MONITOR + "', {'cursor-mode': <uint32 " + WITH_CURSOR + ">})");
        call(bus, session, "Start", "()");
        try (Child reader = mutter.program("gst-launch-1.0")
                .arguments("-q", "pipewiresrc", "client-name=" + SOURCE, "num-buffers=1", "always-copy=true", "!")
                .arguments("video/x-raw,format=BGRx", "!", "fdsink", "sync=false")
                .environment(Map.of("GST_REGISTRY_FORK", "no", "PIPEWIRE_AUTOCONNECT", "false"))
                .environment("PIPEWIRE_PROPS", "{ node.name = " + SOURCE + " }")
                .start()) {
            Eventually.until("a link from Mutter's stream", () -> !reader.isAlive() || link());
            int[] pixels = new int[width * height];
            ByteBuffer.wrap(reader.await().requireSuccess().outBytes())
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .asIntBuffer()
                    .get(pixels);
            return Pixels.image(width, height, pixels);
        } finally {
            call(bus, session, "Stop", "()");
        }
    }

    private boolean link() {
        return mutter.program("pw-link")
                        .arguments(Desktop.isUnstable() ? "gnome-shell" : "mutter", SOURCE)
                        .run()
                        .exitCode()
                == 0;
    }
}
