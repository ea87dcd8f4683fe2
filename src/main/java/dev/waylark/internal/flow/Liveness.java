package dev.waylark.internal.flow;

/** How this room asks after a queue, which it cannot see. */
public interface Liveness {
    /** Whether the queue is open and its connection alive. */
    boolean isLive();
}
