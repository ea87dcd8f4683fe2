package dev.waylark.internal.sync;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Sleepers that are woken together. */
public final class Sleepers implements Sleeper {
    private volatile Sleeper[] members = new Sleeper[0];

    public synchronized void add(Sleeper sleeper) {
        Sleeper[] more = Arrays.copyOf(members, members.length + 1);
        more[more.length - 1] = sleeper;
        members = more;
    }

    public synchronized void remove(Sleeper sleeper) {
        List<Sleeper> rest = new ArrayList<>(Arrays.asList(members));
        rest.remove(sleeper);
        members = rest.toArray(new Sleeper[0]);
    }

    @Override
    public void signal() {
        for (Sleeper member : members) {
            member.signal();
        }
    }
}
