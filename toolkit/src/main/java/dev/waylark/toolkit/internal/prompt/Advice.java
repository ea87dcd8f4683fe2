package dev.waylark.toolkit.internal.prompt;

import dev.waylark.WaylandProxy;
import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.prompt.Prompt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** What to type when something goes wrong on one of the prompt's connections. */
final class Advice implements Prompt {
    static final String RECONNECT = "Type reconnect() for a new connection.";

    private static final String REPLACED =
            "It is from before reconnect(), so make it again from the new display, or with window(...).";

    /** Each is named once, or a loop that makes objects would fill the screen. */
    private final Set<String> interfacesThatLostEvents = ConcurrentHashMap.newKeySet();

    private volatile boolean replaced;

    /** Another connection has taken this one's place. */
    void markReplaced() {
        replaced = true;
    }

    @Override
    public String advise(Mishap mishap) {
        if (replaced) {
            return REPLACED;
        }
        return switch (mishap) {
            case CLOSED, CONNECTION_LOST -> RECONNECT;
            case PROTOCOL_ERROR ->
                RECONNECT + " To see the request that caused it, type display.setTrace(System.out::println) after"
                        + " that, and repeat your lines.";
            case DISPATCHED_IN_BACKGROUND ->
                "The prompt does that for you, so handlers run as events arrive. To wait for the compositor's"
                        + " answers, type display.roundtrip().";
            case SECOND_THREAD -> "Use the toolkit's objects inside run(toolkit -> ...) or w.run(window -> ...).";
        };
    }

    @Override
    public void dropsEventsOf(WaylandProxy object) {
        if (interfacesThatLostEvents.add(object.type().name())) {
            System.out.println("Too many events wait for handlers, so those of " + object
                    + " are dropped. Its onEvent(...) will get the ones that come later.");
        }
    }

    /** Replaces what a failed attempt to connect says to a program. */
    static String onFailureToConnect(String message) {
        return message.replace(
                        "run with -Dwaylark.transport=direct",
                        "type System.setProperty(\"waylark.transport\", \"direct\")")
                + "\nType reconnect() to try again. To change an environment variable, /exit first.";
    }
}
