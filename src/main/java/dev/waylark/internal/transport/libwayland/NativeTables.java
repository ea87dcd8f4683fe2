package dev.waylark.internal.transport.libwayland;

import dev.waylark.internal.schema.Argument;
import dev.waylark.internal.schema.Definition;
import dev.waylark.internal.schema.Description;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.sys.Memory;
import dev.waylark.raw.wl_interface;
import dev.waylark.raw.wl_message;
import java.lang.foreign.Arena;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Builds libwayland's {@code wl_interface} tables from our descriptions, because the system's may be older. They live
 * as long as the process.
 *
 * <p>An interface that is only mentioned gets its name and version, which is all that libwayland compares. Its messages
 * are filled in before the first object of it can exist.
 */
final class NativeTables {
    private static final IdentityHashMap<Definition, Long> ADDRESSES = new IdentityHashMap<>();

    private static final Map<Definition, Long> FINISHED = new ConcurrentHashMap<>();

    private NativeTables() {}

    /** The finished table. Those of the objects that its events create are finished too: libwayland makes those as it reads. */
    static long of(Definition type) {
        Long table = FINISHED.get(type);
        return table != null ? table : finish(type.family());
    }

    /** The interface behind a table; for another library's table, one of the same name that this process has used. */
    static synchronized @Nullable Definition find(String name, long table) {
        Definition namesake = null;
        for (Map.Entry<Definition, Long> entry : ADDRESSES.entrySet()) {
            if (entry.getValue() == table) {
                return entry.getKey();
            }
            if (entry.getKey().name.equals(name)) {
                namesake = entry.getKey();
            }
        }
        return namesake;
    }

    /** Returns the table of the first. */
    private static synchronized long finish(List<Definition> types) {
        for (Definition type : types) {
            if (!FINISHED.containsKey(type)) {
                long table = address(type);
                Description description = type.description();
                Memory.putInt(table + wl_interface.method_count$offset(), description.requests.length);
                Memory.putLong(table + wl_interface.methods$offset(), messages(description.requests));
                Memory.putInt(table + wl_interface.event_count$offset(), description.events.length);
                Memory.putLong(table + wl_interface.events$offset(), messages(description.events));
            }
        }
        for (Definition type : types) {
            FINISHED.put(type, address(type));
        }
        return address(types.getFirst());
    }

    private static long address(Definition type) {
        Long known = ADDRESSES.get(type);
        if (known != null) {
            return known;
        }
        long table = Memory.allocate(Arena.global(), wl_interface.sizeof());
        Memory.putLong(table + wl_interface.name$offset(), Memory.allocateString(Arena.global(), type.name));
        Memory.putInt(table + wl_interface.version$offset(), type.version);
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
            Definition type = argument.type();
            if (type != null) {
                Memory.putLong(slot, address(type));
            }
            slot += argument.isUntypedNewId() ? 3 * Memory.WORD : Memory.WORD;
        }
        return types;
    }
}
