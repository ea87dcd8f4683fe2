package dev.waylark.internal.transport.libwayland;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Proxies by address, with linear probing, because a {@code HashMap} would box each key. Not thread-safe. */
final class AddressMap {
    private @Nullable NativeProxy[] table = new NativeProxy[64];
    private int size;

    @Nullable
    NativeProxy get(long address) {
        return table[find(address)];
    }

    /** Returns the proxy that had the address before. */
    @Nullable
    NativeProxy put(NativeProxy proxy) {
        if (2 * size >= table.length) {
            List<NativeProxy> all = values();
            table = new NativeProxy[2 * table.length];
            for (NativeProxy known : all) {
                table[find(known.address)] = known;
            }
        }
        int index = find(proxy.address);
        NativeProxy previous = table[index];
        table[index] = proxy;
        size += previous == null ? 1 : 0;
        return previous;
    }

    void remove(NativeProxy proxy) {
        int gap = find(proxy.address);
        if (table[gap] != proxy) {
            return;
        }
        size--;
        // Pull later entries of the run into the gap, unless that would put them before their home.
        int mask = table.length - 1;
        for (int i = (gap + 1) & mask; ; i = (i + 1) & mask) {
            NativeProxy later = table[i];
            if (later == null) {
                break;
            }
            if (((i - home(later.address)) & mask) >= ((i - gap) & mask)) {
                table[gap] = later;
                gap = i;
            }
        }
        table[gap] = null;
    }

    int size() {
        return size;
    }

    List<NativeProxy> values() {
        List<NativeProxy> values = new ArrayList<>(size);
        for (NativeProxy proxy : table) {
            if (proxy != null) {
                values.add(proxy);
            }
        }
        return values;
    }

    /** The index of the address, or of the empty place where it belongs. */
    private int find(long address) {
        int index = home(address);
        for (NativeProxy there = table[index]; there != null && there.address != address; there = table[index]) {
            index = (index + 1) & (table.length - 1);
        }
        return index;
    }

    private int home(long address) {
        return (int) ((address * 0x9E3779B97F4A7C15L) >>> 32) & (table.length - 1);
    }
}
