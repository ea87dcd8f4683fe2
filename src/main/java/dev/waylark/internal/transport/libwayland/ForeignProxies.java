package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.sys.Descriptors;
import dev.waylark.internal.sys.Memory;
import dev.waylark.internal.sys.WordCall;
import dev.waylark.raw.WaylandClient;
import dev.waylark.raw.libc.LibC;
import dev.waylark.raw.wl_interface;
import org.jspecify.annotations.Nullable;

/** Looks at a {@code wl_proxy*} that a user passed as a number, without trusting it. */
final class ForeignProxies {
    /** A proxy begins with its interface, listener and id, then its display. No accessor exists before 1.23. */
    private static final int DISPLAY_OFFSET = 3 * Memory.WORD;

    private static final int LONGEST_NAME = 256;

    private ForeignProxies() {}

    /** The proxy's interface name, or null if the address does not lead to one through readable memory. */
    static @Nullable String interfaceName(long proxy) {
        int[] pipe = Descriptors.pipe("check a borrowed address");
        try {
            return interfaceName(proxy, pipe[1]);
        } finally {
            Descriptors.close(pipe[0]);
            Descriptors.close(pipe[1]);
        }
    }

    static long display(long proxy) {
        return Memory.getLong(proxy + DISPLAY_OFFSET);
    }

    /** Proxies made before libwayland tracked versions report 0. */
    static int version(long proxy) {
        return Math.max(1, (int) WordCall.call(WaylandClient.wl_proxy_get_version$address(), proxy));
    }

    /** How many requests the owner's table has. It may be older than ours. */
    static int requestCount(long proxy) {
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
