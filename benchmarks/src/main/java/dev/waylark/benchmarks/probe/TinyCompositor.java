package dev.waylark.benchmarks.probe;

import dev.waylark.server.WaylandServer;
import dev.waylark.server.protocol.wayland.WlCallbackResource;
import dev.waylark.server.protocol.wayland.WlPointerResource;
import dev.waylark.server.protocol.wayland.WlSurfaceResource;
import java.io.IOException;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The server under measurement, and the twin of compositor.c. It answers each commit at once, and takes the serial of
 * {@code set_cursor} as a number of motions to send. It serves until its input ends.
 */
public final class TinyCompositor {
    private TinyCompositor() {}

    public static void main(String[] args) throws IOException {
        try (var server = WaylandServer.listen(args[0])) {
            server.addGlobal(WlSurfaceResource.INTERFACE, 1, surface -> surface.setListener(new Surface()));
            server.addGlobal(WlPointerResource.INTERFACE, 1, pointer -> pointer.setListener(new Pointer(pointer)));
            Thread.ofPlatform().start(server::run);
            System.out.println("ready");
            System.in.readAllBytes();
        }
    }

    private static final class Surface implements WlSurfaceResource.Listener {
        private @Nullable WlCallbackResource frame;
        private int damage;

        @Override
        public void damage(int x, int y, int width, int height) {
            damage += width * height;
        }

        @Override
        public void frame(WlCallbackResource callback) {
            frame = callback;
        }

        @Override
        public void commit() {
            Objects.requireNonNull(frame).done(damage);
            damage = 0;
        }
    }

    private record Pointer(WlPointerResource resource) implements WlPointerResource.Listener {
        @Override
        public void setCursor(int count, @Nullable WlSurfaceResource surface, int x, int y) {
            for (int i = 1; i <= count; i++) {
                resource.motion(i, i * 0.5, i * 0.25);
            }
        }
    }
}
