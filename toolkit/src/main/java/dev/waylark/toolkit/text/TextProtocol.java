package dev.waylark.toolkit.text;

import dev.waylark.WaylandProxy;

/** One version of text input. It sends what is in the {@link Session}, and delivers edits to it. */
interface TextProtocol {
    WaylandProxy proxy();

    /** Starts on the session's field, now or when its surface gets the focus. */
    void start();

    /** Ends the field, if one was started. */
    void stop();

    /** Sends what has changed, if it may. */
    void commit();

    void reset();

    boolean supportsPanelRequests();

    /** Sends the wish for an on-screen keyboard, if it may. */
    void requestPanel();
}
