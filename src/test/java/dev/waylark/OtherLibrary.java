package dev.waylark;

import static java.lang.foreign.MemorySegment.NULL;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import dev.waylark.raw.WaylandClient;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;

/** Plays a C library such as GLFW: it uses libwayland directly, with libwayland's own tables and blocking calls. */
@SuppressWarnings("restricted")
public final class OtherLibrary implements AutoCloseable {
    private static final SymbolLookup TABLES = SymbolLookup.libraryLookup("libwayland-client.so.0", Arena.global());

    public final MemorySegment display;
    private final MemorySegment registry;
    private final MemorySegment compositor;

    /** Connects, and binds {@code wl_compositor}, which must be the first global. */
    public OtherLibrary(String socket) {
        try (Arena arena = Arena.ofConfined()) {
            display = WaylandClient.wl_display_connect(arena.allocateFrom(socket));
            registry = request(display, 1, table("wl_registry"), 1, 0);
            long name = arena.allocateFrom("wl_compositor").address();
            compositor = request(registry, 0, table("wl_compositor"), 4, 1, name, 4, 0);
        }
    }

    public static MemorySegment table(String interfaceName) {
        return TABLES.find(interfaceName + "_interface").orElseThrow();
    }

    public long createSurface() {
        return request(compositor, 0, table("wl_surface"), 4, 0).address();
    }

    public static void commit(long surface) {
        request(MemorySegment.ofAddress(surface), 6, NULL, 4, 0);
    }

    public int id(long proxy) {
        return WaylandClient.wl_proxy_get_id(MemorySegment.ofAddress(proxy));
    }

    public boolean roundtrip() {
        return WaylandClient.wl_display_roundtrip(display) >= 0;
    }

    @Override
    public void close() {
        WaylandClient.wl_proxy_destroy(compositor);
        WaylandClient.wl_proxy_destroy(registry);
        WaylandClient.wl_display_disconnect(display);
    }

    private static MemorySegment request(
            MemorySegment proxy, int opcode, MemorySegment table, int version, long... arguments) {
        try (Arena arena = Arena.ofConfined()) {
            return WaylandClient.wl_proxy_marshal_array_flags(
                    proxy, opcode, table, version, 0, arena.allocateFrom(JAVA_LONG, arguments));
        }
    }
}
