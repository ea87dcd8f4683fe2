package dev.waylark.internal.transport;

import dev.waylark.internal.schema.Message;
import dev.waylark.internal.schema.Values;

/** Where an {@link Inbox} hands its events, on the dispatching thread and with no lock held. */
public interface EventSink {
    /**
     * Takes one event. If it {@linkplain Message#carriesResources carries resources}, the sink must decode it, and then
     * owns them.
     *
     * @param owner that of the target's {@link Link}
     * @param position means something to the decoder alone, and only until a handler runs
     */
    void receive(Object owner, int opcode, Decoder decoder, long position);

    /** Takes what {@link #receive} threw. */
    void report(Throwable thrown);

    /** Copies an event's arguments out of the transport's memory. */
    interface Decoder {
        /**
         * A string becomes a {@code String}, an array a {@code byte[]} and a descriptor an {@code OpenFd}. An object
         * becomes its {@link Link}, or null if it is unknown, and a new id a link that has no owner yet.
         */
        void decode(Message event, long position, Values into);
    }
}
