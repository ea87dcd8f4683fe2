package dev.waylark.server.internal.object;

import dev.waylark.server.internal.wire.Violation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One client's objects by id. An object that the server destroyed stays until the client destroys it too or uses its id
 * again, because requests for it may be on their way.
 */
public final class ObjectTable {
    private static final int FIRST_SERVER_ID = 0xff000000;

    private final List<@Nullable ObjectHandle> byClient = new ArrayList<>();
    private final List<@Nullable ObjectHandle> byServer = new ArrayList<>();
    private final Deque<Integer> freeServerIds = new ArrayDeque<>();
    private final Deque<Integer> retiredServerIds = new ArrayDeque<>();
    private final int limit;

    ObjectTable(int limit) {
        this.limit = limit;
    }

    static boolean isServerId(int id) {
        return (id & FIRST_SERVER_ID) == FIRST_SERVER_ID;
    }

    public @Nullable ObjectHandle get(int id) {
        List<@Nullable ObjectHandle> slots = slots(id);
        int index = index(id);
        return index >= 0 && index < slots.size() ? slots.get(index) : null;
    }

    /** Checks an id that the client chose. It may be a free one that was used before, or the very next. */
    public void reserve(int id) {
        ObjectHandle holder = get(id);
        if (id < 1 || index(id) > byClient.size() || (holder != null && !holder.isDestroyed())) {
            String problem = holder == null ? " is not the next free one" : " belongs to " + holder;
            throw new Violation(Violation.INVALID_METHOD, "new id " + Integer.toUnsignedString(id) + problem);
        }
        if (index(id) == byClient.size()) {
            grow(byClient);
        }
    }

    public int reserveServerId() {
        if (!freeServerIds.isEmpty()) {
            return freeServerIds.pop();
        }
        return retiredServerIds.size() >= (limit + 1L) / 2
                ? retiredServerIds.remove()
                : FIRST_SERVER_ID + grow(byServer);
    }

    /**
     * Notes the id of a destroyed object that the server made, and that the client will let go of without a word. It is
     * used again as late as the limit allows, because a client that still has the old object would refuse the new one.
     */
    void retire(int id) {
        retiredServerIds.add(id);
    }

    void put(ObjectHandle object) {
        slots(object.id()).set(index(object.id()), object);
    }

    /** Frees the id of an object that the client knows to be gone. */
    public void forget(ObjectHandle object) {
        int id = object.id();
        if (get(id) == object) {
            slots(id).set(index(id), null);
            if (isServerId(id)) {
                freeServerIds.push(id);
            }
        }
    }

    List<ObjectHandle> live() {
        return Stream.concat(byClient.stream(), byServer.stream())
                .filter(Objects::nonNull)
                .filter(object -> !object.isDestroyed())
                .toList();
    }

    void clear() {
        byClient.clear();
        byServer.clear();
        freeServerIds.clear();
        retiredServerIds.clear();
    }

    private int grow(List<@Nullable ObjectHandle> slots) {
        if (byClient.size() + byServer.size() >= limit) {
            throw new Violation(Violation.NO_MEMORY, "more objects than the limit of " + limit);
        }
        slots.add(null);
        return slots.size() - 1;
    }

    private List<@Nullable ObjectHandle> slots(int id) {
        return isServerId(id) ? byServer : byClient;
    }

    private static int index(int id) {
        return isServerId(id) ? id - FIRST_SERVER_ID : id - 1;
    }
}
