package dev.waylark;

import java.time.Duration;

/** A snapshot of one connection's counters. They include the runtime's own registry and roundtrips. Immutable. */
public final class Statistics {
    private final long requests;
    private final long events;
    private final int liveObjects;

    private final long timedEvents;
    private final long handlerNanos;

    Statistics(long requests, long events, int liveObjects, long timedEvents, long handlerNanos) {
        this.timedEvents = timedEvents;
        this.handlerNanos = handlerNanos;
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

    /**
     * {@return the time that listeners have taken while {@linkplain Display#setHandlerTiming timing} was on} A handler
     * that dispatches is charged with the whole of that call, and the time is counted once.
     */
    public Duration handlerTime() {
        return Duration.ofNanos(handlerNanos);
    }

    /** {@return {@link #handlerTime()} for each event that a listener was given meanwhile, or zero if there was none} */
    public Duration meanHandlerTime() {
        return Duration.ofNanos(timedEvents == 0 ? 0 : handlerNanos / timedEvents);
    }

    @Override
    public String toString() {
        return "Statistics[requests=" + requests + ", events=" + events + ", liveObjects=" + liveObjects
                + (timedEvents == 0 ? "" : ", handlerTime=" + handlerTime() + ", meanHandlerTime=" + meanHandlerTime())
                + "]";
    }
}
