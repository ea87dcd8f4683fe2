package dev.waylark.internal.transport.libwayland;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Finds an event's target in constant time, without a lock. libwayland keeps each proxy's slot number for us, and hands
 * it to the dispatcher. One table serves the process, as one dispatcher does.
 */
final class SlotTable {
    private static volatile @Nullable NativeProxy[] proxies = new NativeProxy[256];
    private static int[] vacant = new int[256];
    private static int vacantCount;

    /** Slot 0 stays unused: to libwayland, 0 means that a proxy has no listener. */
    private static int next = 1;

    private SlotTable() {}

    static synchronized int add(NativeProxy proxy) {
        int slot = vacantCount > 0 ? vacant[--vacantCount] : next++;
        if (slot == proxies.length) {
            proxies = Arrays.copyOf(proxies, 2 * slot);
            vacant = Arrays.copyOf(vacant, 2 * slot);
        }
        proxies[slot] = proxy;
        return slot;
    }

    static synchronized void remove(int slot) {
        proxies[slot] = null;
        vacant[vacantCount++] = slot;
    }

    /**
     * Null if another thread freed the target after libwayland picked the event. The slot may be reused by then, but
     * the address cannot be: libwayland holds a reference while it dispatches.
     */
    static @Nullable NativeProxy find(int slot, long address) {
        NativeProxy proxy = proxies[slot];
        return proxy != null && proxy.address == address ? proxy : null;
    }
}
