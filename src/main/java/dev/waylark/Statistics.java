package dev.waylark;

/** A snapshot of one connection's counters. They include the runtime's own registry and roundtrips. Immutable. */
public final class Statistics {
    private final long requests;
    private final long events;
    private final int liveObjects;

    Statistics(long requests, long events, int liveObjects) {
        this.requests = requests;
        this.events = events;
        this.liveObjects = liveObjects;
    }

    /** {@return how many requests have been made} */
    public long requests() {
        return requests;
    }

    /** {@return how many events have been dispatched, with or without a listener} */
    public long events() {
        return events;
    }

    /** {@return how many objects are open, or closed but waiting for the compositor to catch up} */
    public int liveObjects() {
        return liveObjects;
    }

    @Override
    public String toString() {
        return "Statistics[requests=" + requests + ", events=" + events + ", liveObjects=" + liveObjects + "]";
    }
}
