package dev.waylark.testing.internal.real;

import dev.waylark.testing.internal.compositor.Pixels;
import dev.waylark.testing.internal.process.Child;
import dev.waylark.testing.internal.process.Eventually;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Mutter's screenshots. It shows its screen only as a PipeWire stream, so each picture is the first frame of a new one.
 * The PipeWire is private, and knows no sound card or camera.
 */
final class MutterCamera {
    static final String SCREEN_CAST = "org.gnome.Mutter.ScreenCast";
    static final String MONITOR = "Meta-0";

    private static final Duration ONE_TRY = Duration.ofSeconds(4);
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

    /** On a loaded machine a link now and then never comes to life, and then a new stream is tried. */
    synchronized BufferedImage take(int width, int height) {
        int[] pixels = new int[width * height];
        ByteBuffer.wrap(Eventually.value("a frame from Mutter", this::firstFrame))
                .order(ByteOrder.LITTLE_ENDIAN)
                .asIntBuffer()
                .get(pixels);
        return Pixels.image(width, height, pixels);
    }

    private byte @Nullable [] firstFrame() {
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
            Eventually.poll(ONE_TRY, () -> !reader.isAlive() || link(reader) ? reader : null);
            boolean ended = Eventually.poll(ONE_TRY, () -> reader.isAlive() ? null : reader) != null;
            if (ended && reader.err().contains("\"pipewiresrc\"")) {
                throw new IllegalStateException(
                        "Mutter's screenshots need GStreamer's plugin for PipeWire. On Debian or Ubuntu, run: apt install gstreamer1.0-pipewire");
            }
            return ended ? reader.await().requireSuccess().outBytes() : null;
        } finally {
            call(bus, session, "Stop", "()");
        }
    }

    /** It fails until both ends have their ports. */
    private boolean link(Child reader) {
        try (Child link = mutter.program("pw-link")
                .arguments(Mutter.programName(), SOURCE)
                .start()) {
            Eventually.poll(ONE_TRY, () -> link.isAlive() && reader.isAlive() ? null : link);
            return link.isAlive() || link.await().exitCode() == 0;
        }
    }
}
