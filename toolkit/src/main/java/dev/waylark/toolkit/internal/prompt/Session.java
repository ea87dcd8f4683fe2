package dev.waylark.toolkit.internal.prompt;

import dev.waylark.ConnectionException;
import dev.waylark.Display;
import org.jspecify.annotations.Nullable;

/** The prompt's current connection. */
public final class Session {
    private static volatile @Nullable PromptLoop loop;

    private Session() {}

    /** Says what to try, and connects. Null if there is no compositor. */
    public static @Nullable Display start() {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        System.out.print("""
                Waylark. Type help() for all that there is, or try these, one at a time:
                  globals()
                  display.bind(WlOutput.INTERFACE, 4).onEvent(System.out::println)
                  var w = window("Hello", 400, 300)
                  w.draw(g -> g.fillOval(0, 0, w.width(), w.height()))
                """);
        return reconnect();
    }

    /** Closes the connection and makes another. If that fails, it says why and gives the closed one, if any. */
    public static @Nullable Display reconnect() {
        PromptLoop old = loop;
        if (old != null) {
            old.display.close();
        }
        try {
            PromptLoop fresh = new PromptLoop();
            loop = fresh;
            if (old != null) {
                old.advice.markReplaced();
            }
            System.out.println("display ==> " + fresh.display);
            return fresh.display;
        } catch (ConnectionException e) {
            System.out.println(Advice.onFailureToConnect(String.valueOf(e.getMessage())));
            return old == null ? null : old.display;
        }
    }

    static PromptLoop loop() {
        PromptLoop current = loop;
        if (current == null) {
            throw Mistakes.brief(new IllegalStateException("There is no connection. " + Advice.RECONNECT));
        }
        return current;
    }
}
