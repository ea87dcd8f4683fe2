package dev.waylark.internal.sync;

/** Somewhere that a thread may be asleep. */
public interface Sleeper {
    /** Makes that thread look again at its reasons to sleep. It takes no lock, and does nothing if nobody sleeps. */
    void signal();
}
