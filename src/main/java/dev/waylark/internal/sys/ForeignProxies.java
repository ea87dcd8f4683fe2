package dev.waylark.internal.sys;

import dev.waylark.WaylandException;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.wl_interface;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import org.jspecify.annotations.Nullable;

/** Looks at a {@code wl_proxy*} that a user passed as a number, without trusting it. */
public final class ForeignProxies {
    /** A proxy begins with its interface, listener and id, then its display. No accessor exists before 1.23. */
    private static final int DISPLAY_OFFSET = 3 * Memory.WORD;

    private static final int LONGEST_NAME = 256;

    private ForeignProxies() {}

    /** The proxy's interface name, or null if the address does not lead to one through readable memory. */
    public static @Nullable String interfaceName(long proxy) {
        try (Arena arena = Arena.ofConfined()) {
            long pipe = Memory.allocate(arena, 2L * Integer.BYTES);
            if (ErrnoCall.intCall(LibC.pipe2$address(), pipe, LibC.O_CLOEXEC()) < 0) {
                throw new WaylandException("Cannot check a borrowed address: " + Descriptors.NONE_LEFT);
            }
            int sink = Memory.getInt(pipe + Integer.BYTES);
            try {
                return interfaceName(proxy, sink);
            } finally {
                Descriptors.close(Memory.getInt(pipe));
                Descriptors.close(sink);
            }
        }
    }

    public static long display(long proxy) {
        return Memory.getLong(proxy + DISPLAY_OFFSET);
    }

    /** Proxies made before libwayland tracked versions report 0. */
    public static int version(long proxy) {
        return Math.max(1, WaylandClient.wl_proxy_get_version(MemorySegment.ofAddress(proxy)));
    }

    /** How many requests the owner's table has. It may be older than ours. */
    public static int requestCount(long proxy) {
        return Memory.getInt(Memory.getLong(proxy) + wl_interface.method_count$offset());
    }

    private static @Nullable String interfaceName(long proxy, int sink) {
        if (!isReadable(sink, proxy, DISPLAY_OFFSET + Memory.WORD)) {
            return null;
        }
        long table = Memory.getLong(proxy);
        if (!isReadable(sink, table, wl_interface.sizeof())) {
            return null;
        }
        long name = Memory.getLong(table + wl_interface.name$offset());
        for (int i = 0; i < LONGEST_NAME && isReadable(sink, name + i, 1); i++) {
            if (Memory.getBytes(name + i, 1)[0] == 0) {
                return Memory.getString(name);
            }
        }
        return null;
    }

    /** The kernel answers a bad address with EFAULT, where a load would crash. */
    private static boolean isReadable(int sink, long address, long length) {
        return address > 0 && WordCall.call(LibC.write$address(), sink, address, length) == length;
    }
}
