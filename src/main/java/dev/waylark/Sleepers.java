package dev.waylark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Everything that can be asleep on one connection. Waking takes no lock and allocates nothing. */
final class Sleepers {
    private volatile Waker[] wakers = new Waker[0];

    synchronized void add(Waker waker) {
        Waker[] more = Arrays.copyOf(wakers, wakers.length + 1);
        more[more.length - 1] = waker;
        wakers = more;
    }

    synchronized void remove(Waker waker) {
        List<Waker> rest = new ArrayList<>(Arrays.asList(wakers));
        rest.remove(waker);
        wakers = rest.toArray(new Waker[0]);
    }

    /** One would not do: it may be just leaving its loop for good. */
    void wakeLoops() {
        for (Waker waker : wakers) {
            if (waker.isLoop) {
                waker.signal();
            }
        }
    }

    void wakeAll() {
        for (Waker waker : wakers) {
            waker.signal();
        }
    }
}
