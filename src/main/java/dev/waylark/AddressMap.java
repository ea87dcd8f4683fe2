package dev.waylark;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Handles by address, with linear probing, because a {@code HashMap} would box each key. Not thread-safe. */
final class AddressMap {
    private @Nullable ProxyHandle[] table = new ProxyHandle[64];
    private int size;

    @Nullable
    ProxyHandle get(long address) {
        return table[find(address)];
    }

    /** Returns the handle that had the address before. */
    @Nullable
    ProxyHandle put(ProxyHandle handle) {
        if (2 * size >= table.length) {
            List<ProxyHandle> all = values();
            table = new ProxyHandle[2 * table.length];
            for (ProxyHandle known : all) {
                table[find(known.address)] = known;
            }
        }
        int index = find(handle.address);
        ProxyHandle previous = table[index];
        table[index] = handle;
        size += previous == null ? 1 : 0;
        return previous;
    }

    void remove(ProxyHandle handle) {
        int gap = find(handle.address);
        if (table[gap] != handle) {
            return;
        }
        size--;
        // Pull later entries of the run into the gap, unless that would put them before their home.
        int mask = table.length - 1;
        for (int i = (gap + 1) & mask; ; i = (i + 1) & mask) {
            ProxyHandle later = table[i];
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

    List<ProxyHandle> values() {
        List<ProxyHandle> values = new ArrayList<>(size);
        for (ProxyHandle handle : table) {
            if (handle != null) {
                values.add(handle);
            }
        }
        return values;
    }

    /** The index of the address, or of the empty place where it belongs. */
    private int find(long address) {
        int index = home(address);
        for (ProxyHandle there = table[index]; there != null && there.address != address; there = table[index]) {
            index = (index + 1) & (table.length - 1);
        }
        return index;
    }

    private int home(long address) {
        return (int) ((address * 0x9E3779B97F4A7C15L) >>> 32) & (table.length - 1);
    }
}
