package dev.waylark.rigs;

import dev.waylark.rigs.wire.Catalog;
import dev.waylark.rigs.wire.Descriptor;
import dev.waylark.testing.internal.compositor.Compositor;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;

/** Small clients for the tests of this module, which cannot use the runtime. */
final class Clients {
    private Clients() {}

    static WireClient connect(Compositor compositor) {
        return new WireClient(Catalog.bundled(), compositor.socket());
    }

    static int create(WireClient client, int parent, String request, String interfaceName) {
        int id = client.newId(interfaceName);
        client.request(parent, request, id);
        return id;
    }

    static int surface(WireClient client) {
        return create(client, client.bind("wl_compositor", 4), "create_surface", "wl_surface");
    }

    static int buffer(WireClient client, int width, int height, int color) {
        var pixels = ByteBuffer.allocate(4 * width * height).order(ByteOrder.LITTLE_ENDIAN);
        while (pixels.hasRemaining()) {
            pixels.putInt(color);
        }
        int shm = client.bind("wl_shm", 1);
        int pool = client.newId("wl_shm_pool");
        try (var file = Descriptor.memory(pixels.array())) {
            client.request(shm, "create_pool", pool, file, pixels.capacity());
        }
        int buffer = client.newId("wl_buffer");
        client.request(pool, "create_buffer", buffer, 0, width, height, 4 * width, 0);
        client.request(pool, "destroy");
        return buffer;
    }

    /** Returns the xdg_surface. */
    static int toplevel(WireClient client, int surface, boolean fullscreen) {
        int shell = client.bind("xdg_wm_base", 1);
        int xdgSurface = client.newId("xdg_surface");
        client.request(shell, "get_xdg_surface", xdgSurface, surface);
        int toplevel = create(client, xdgSurface, "get_toplevel", "xdg_toplevel");
        if (fullscreen) {
            client.request(toplevel, "set_fullscreen", (Object) null);
        }
        client.request(surface, "commit");
        return xdgSurface;
    }

    /** Returns the wl_surface. */
    static int window(WireClient client, int width, int height, int color) {
        int buffer = buffer(client, width, height, color);
        int surface = surface(client);
        int xdgSurface = toplevel(client, surface, true);
        client.request(
                xdgSurface,
                "ack_configure",
                await(client, "xdg_surface.configure").getFirst());
        show(client, surface, buffer);
        return surface;
    }

    static void show(WireClient client, int surface, int buffer) {
        client.request(surface, "attach", buffer, 0, 0);
        client.request(surface, "damage", 0, 0, 10_000, 10_000);
        client.request(surface, "commit");
        client.connection().flush();
    }

    static List<Object> await(WireClient client, String event) {
        while (true) {
            var next = client.next();
            if (next.name().equals(event)) {
                return next.arguments();
            }
        }
    }

    static List<String> eventNames(WireClient client) {
        return client.roundtrip().stream().map(WireClient.Event::name).toList();
    }
}
