package dev.waylark.internal.prompt;

import dev.waylark.WaylandProxy;

/** A prompt that a connection belongs to. Called from any thread. */
public interface Prompt {
    /** Says what to type, in whole sentences. The connection's lock may be held. */
    String advise(Mishap mishap);

    /** So many events waited for a listener that this object's are dropped, as are its next until it has one. */
    void dropsEventsOf(WaylandProxy object);
}
