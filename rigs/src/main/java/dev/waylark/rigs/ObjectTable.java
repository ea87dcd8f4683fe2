package dev.waylark.rigs;

import dev.waylark.rigs.wire.MalformedMessage;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One client's live objects, oldest first, with libwayland-server's rules for ids. */
final class ObjectTable {
    private static final int FIRST_SERVER_ID = 0xff000000;

    private final Map<Integer, Resource> objects = new LinkedHashMap<>();
    private final Deque<Integer> freeServerIds = new ArrayDeque<>();
    private int nextClientId = 2;
    private int nextServerId = FIRST_SERVER_ID;

    static boolean isServerId(int id) {
        return Integer.compareUnsigned(id, FIRST_SERVER_ID) >= 0;
    }

    @Nullable
    Resource get(int id) {
        return objects.get(id);
    }

    Collection<Resource> all() {
        return objects.values();
    }

    /** A client may take a free id that it has used before, or the very next one. */
    void reserve(int id) {
        if (objects.containsKey(id)) {
            throw new MalformedMessage("new id " + Integer.toUnsignedString(id) + " is in use by " + objects.get(id));
        }
        if (Integer.compareUnsigned(id, nextClientId) > 0) {
            throw new MalformedMessage("new id " + Integer.toUnsignedString(id) + " skips " + nextClientId);
        }
        nextClientId = Math.max(nextClientId, id + 1);
    }

    /** The id freed last is the first to be used again. */
    int newServerId() {
        return freeServerIds.isEmpty() ? nextServerId++ : freeServerIds.pop();
    }

    Resource add(Resource resource) {
        objects.put(resource.id(), resource);
        return resource;
    }

    void remove(Resource resource) {
        objects.remove(resource.id());
        if (isServerId(resource.id())) {
            freeServerIds.push(resource.id());
        }
    }
}
