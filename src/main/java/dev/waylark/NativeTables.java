package dev.waylark;

import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.wl_interface;
import dev.waylark.raw.wl_message;
import java.lang.foreign.Arena;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Builds libwayland's {@code wl_interface} tables from our descriptions, because the system's may be older. They live
 * as long as the process.
 *
 * <p>An interface that is only mentioned gets its name and version, which is all that libwayland compares. Its messages
 * are filled in before the first object of it can exist.
 */
final class NativeTables {
    private static final IdentityHashMap<WaylandInterface<?>, Long> ADDRESSES = new IdentityHashMap<>();

    private NativeTables() {}

    /** The finished table. This may run class initialisers, so no lock should be held. */
    static long of(WaylandInterface<?> type) {
        if (type.table == 0) {
            finish(withThoseItsEventsCreate(type));
        }
        return type.table;
    }

    /** The interface behind a table; for another library's table, one of the same name that this process has used. */
    static synchronized @Nullable WaylandInterface<?> find(String name, long table) {
        WaylandInterface<?> namesake = null;
        for (Map.Entry<WaylandInterface<?>, Long> entry : ADDRESSES.entrySet()) {
            if (entry.getValue() == table) {
                return entry.getKey();
            }
            if (entry.getKey().name().equals(name)) {
                namesake = entry.getKey();
            }
        }
        return namesake;
    }

    /** libwayland creates those proxies while reading, with no chance for us to step in. */
    private static List<WaylandInterface<?>> withThoseItsEventsCreate(WaylandInterface<?> first) {
        List<WaylandInterface<?>> types = new ArrayList<>(List.of(first));
        for (int i = 0; i < types.size(); i++) {
            for (Message event : types.get(i).description().events) {
                for (Argument argument : event.arguments) {
                    WaylandInterface<?> type = argument.type();
                    if (argument.kind() == Argument.NEW_ID && type != null && !types.contains(type)) {
                        types.add(type);
                    }
                }
            }
        }
        return types;
    }

    private static synchronized void finish(List<WaylandInterface<?>> types) {
        for (WaylandInterface<?> type : types) {
            if (type.table == 0) {
                long table = address(type);
                Description description = type.description();
                Memory.putInt(table + wl_interface.method_count$offset(), description.requests.length);
                Memory.putLong(table + wl_interface.methods$offset(), messages(description.requests));
                Memory.putInt(table + wl_interface.event_count$offset(), description.events.length);
                Memory.putLong(table + wl_interface.events$offset(), messages(description.events));
            }
        }
        for (WaylandInterface<?> type : types) {
            type.table = address(type);
        }
    }

    private static long address(WaylandInterface<?> type) {
        Long known = ADDRESSES.get(type);
        if (known != null) {
            return known;
        }
        long table = Memory.allocate(Arena.global(), wl_interface.sizeof());
        Memory.putLong(table + wl_interface.name$offset(), Memory.allocateString(Arena.global(), type.name()));
        Memory.putInt(table + wl_interface.version$offset(), type.version());
        ADDRESSES.put(type, table);
        return table;
    }

    private static long messages(Message[] messages) {
        if (messages.length == 0) {
            return 0;
        }
        long array = Memory.allocate(Arena.global(), messages.length * wl_message.sizeof());
        for (Message message : messages) {
            long entry = array + message.opcode * wl_message.sizeof();
            Memory.putLong(entry + wl_message.name$offset(), Memory.allocateString(Arena.global(), message.name));
            Memory.putLong(
                    entry + wl_message.signature$offset(), Memory.allocateString(Arena.global(), signature(message)));
            Memory.putLong(entry + wl_message.types$offset(), types(message));
        }
        return array;
    }

    private static String signature(Message message) {
        StringBuilder signature = new StringBuilder();
        if (message.since > 1) {
            signature.append(message.since);
        }
        for (Argument argument : message.arguments) {
            signature.append(argument.nullable() ? "?" : "");
            signature.append(argument.isUntypedNewId() ? "su" : "");
            signature.append(argument.kind());
        }
        return signature.toString();
    }

    private static long types(Message message) {
        long types = Memory.allocate(Arena.global(), (message.arguments.length + 2L) * Memory.WORD);
        long slot = types;
        for (Argument argument : message.arguments) {
            WaylandInterface<?> type = argument.type();
            if (type != null) {
                Memory.putLong(slot, address(type));
            }
            slot += argument.isUntypedNewId() ? 3 * Memory.WORD : Memory.WORD;
        }
        return types;
    }
}
