package dev.waylark.internal.transport.direct;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The objects by id. One of ours keeps its id until both sides have let go of it, and one of the compositor's until the
 * compositor uses that id again, so an event on its way always finds what it was meant for. Needs the connection's lock.
 */
final class ObjectIds {
    /** The most that a compositor built on libwayland takes, in each range. */
    static final int LAST = 0x00f00000;

    private static final int FIRST_OF_SERVER = 0xff000000;

    private @Nullable DirectLink[] ours = new DirectLink[64];
    private int neverUsed = 1;

    /** The last one freed is used first, as in libwayland, so both transports put the same bytes on the wire. */
    private int[] vacant = new int[64];

    private int vacantCount;
    private final List<DirectLink> theirs = new ArrayList<>();

    @Nullable
    DirectLink find(int id) {
        if (id >= 0) {
            return id < ours.length ? ours[id] : null;
        }
        int index = id - FIRST_OF_SERVER;
        return index >= 0 && index < theirs.size() ? theirs.get(index) : null;
    }

    /** The id that {@link #add} expects, or 0 if there are none left. */
    int next() {
        if (vacantCount > 0) {
            return vacant[vacantCount - 1];
        }
        if (neverUsed == ours.length) {
            vacant = Arrays.copyOf(vacant, 2 * neverUsed);
            ours = Arrays.copyOf(ours, 2 * neverUsed);
        }
        return neverUsed > LAST ? 0 : neverUsed;
    }

    /** It cannot fail: an id that was taken and never sent would be a gap, which compositors refuse. */
    void add(DirectLink link) {
        ours[link.id] = link;
        if (vacantCount > 0) {
            vacantCount--;
        } else {
            neverUsed++;
        }
    }

    /** Takes an object that the compositor created. False if it may not have that id. */
    boolean addTheirs(DirectLink link) {
        int index = link.id - FIRST_OF_SERVER;
        if (link.id >= 0 || index < 0 || index > theirs.size() || index > LAST) {
            return false;
        }
        if (index == theirs.size()) {
            return theirs.add(link);
        }
        DirectLink previous = theirs.set(index, link);
        return previous.inbox == null || previous.deleted;
    }

    void free(DirectLink link) {
        if (link.inbox != null) {
            link.inbox = null;
            link.setOwner(null);
            vacateIfUnused(link);
        }
    }

    /** {@code wl_display.delete_id}. One for an id that is not in use does no harm, and libwayland lets it pass too. */
    void delete(int id) {
        DirectLink link = id > 1 ? find(id) : null;
        if (link != null) {
            link.deleted = true;
            vacateIfUnused(link);
        }
    }

    private void vacateIfUnused(DirectLink link) {
        if (link.id > 0 && link.deleted && link.inbox == null) {
            ours[link.id] = null;
            vacant[vacantCount++] = link.id;
        }
    }
}
