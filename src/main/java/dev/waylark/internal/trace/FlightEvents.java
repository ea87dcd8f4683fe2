package dev.waylark.internal.trace;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.EventType;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.StackTrace;
import org.jspecify.annotations.Nullable;

/** The Flight Recorder event types. */
@SuppressWarnings("UnusedVariable") // The recorder reads the fields.
final class FlightEvents {
    private static final EventType DISPATCH = EventType.getEventType(Dispatch.class);

    private FlightEvents() {}

    static Flight.@Nullable Span begin(Flight.Kind kind) {
        // The one frequent event is not even allocated unless a recording wants it.
        if (kind == Flight.Kind.DISPATCH && !DISPATCH.isEnabled()) {
            return null;
        }
        Timed event = switch (kind) {
            case DISPATCH -> new Dispatch();
            case ROUNDTRIP -> new Roundtrip();
            case BACK_PRESSURE -> new BackPressure();
            case FAILURE -> new Failure();
        };
        event.begin();
        return event;
    }

    @Category("Waylark")
    abstract static class Timed extends Event implements Flight.Span {}

    @Name("dev.waylark.Dispatch")
    @Label("Wayland Dispatch")
    @Description("One batch of events, with the time that their handlers took")
    @StackTrace(false)
    static final class Dispatch extends Timed {
        @Label("Queue")
        String queue = "";

        @Label("Events")
        long events;

        @Override
        public void finish(String text, long count) {
            if (count > 0) {
                queue = text;
                events = count;
                commit();
            }
        }
    }

    @Name("dev.waylark.Roundtrip")
    @Label("Wayland Roundtrip")
    @Description("A wait for the compositor to handle all requests")
    static final class Roundtrip extends Timed {
        @Label("Queue")
        String queue = "";

        @Override
        public void finish(String text, long count) {
            queue = text;
            commit();
        }
    }

    @Name("dev.waylark.BackPressure")
    @Label("Wayland Back-Pressure")
    @Description("A request that waited for the compositor to read")
    static final class BackPressure extends Timed {
        @Override
        public void finish(String text, long count) {
            commit();
        }
    }

    @Name("dev.waylark.Failure")
    @Label("Wayland Failure")
    @Description("The end of a connection, by a protocol error or otherwise")
    static final class Failure extends Timed {
        @Label("Message")
        String message = "";

        @Override
        public void finish(String text, long count) {
            message = text;
            commit();
        }
    }
}
