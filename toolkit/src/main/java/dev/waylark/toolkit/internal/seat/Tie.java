package dev.waylark.toolkit.internal.seat;

import dev.waylark.WaylandProxy;
import org.jspecify.annotations.Nullable;

/** Runs an action when a protocol object ends. Unlike a bare close action it can be cut, and then holds nothing. */
public final class Tie implements Runnable {
    private @Nullable Runnable action;

    private Tie(Runnable action) {
        this.action = action;
    }

    public static Tie to(WaylandProxy owner, Runnable action) {
        Tie tie = new Tie(action);
        owner.onClose(tie);
        return tie;
    }

    public void cut() {
        action = null;
    }

    @Override
    public void run() {
        Runnable once = action;
        action = null;
        if (once != null) {
            once.run();
        }
    }
}
