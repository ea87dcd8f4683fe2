package dev.waylark.internal.schema;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** An interface's messages, by opcode. */
public final class Description {
    public final Message[] requests;
    public final Message[] events;
    public final @Nullable Class<?> errors;

    /** The first version in which an event creates an object, or {@code Integer.MAX_VALUE}. */
    public final int createsObjectsSince;

    private final @Nullable Message plainDestructor;

    public Description(List<Message> requests, List<Message> events, @Nullable Class<?> errors) {
        this.requests = requests.toArray(new Message[0]);
        this.events = events.toArray(new Message[0]);
        this.errors = errors;
        int creates = Integer.MAX_VALUE;
        for (Message event : events) {
            creates = event.newId >= 0 ? Math.min(creates, event.since) : creates;
        }
        this.createsObjectsSince = creates;
        Message plain = null;
        for (Message request : requests) {
            if (request.destructor
                    && request.arguments.length == 0
                    && (request.name.equals("destroy") || request.name.equals("release"))
                    && (plain == null || request.since < plain.since)) {
                plain = request;
            }
        }
        this.plainDestructor = plain;
    }

    /** The request that {@code close()} sends at a version, if there is one. */
    @Nullable
    public Message plainDestructor(int version) {
        return plainDestructor != null && plainDestructor.since <= version ? plainDestructor : null;
    }
}
