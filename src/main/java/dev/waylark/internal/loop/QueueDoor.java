package dev.waylark.internal.loop;

import dev.waylark.internal.flow.Liveness;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.sync.Sleepers;
import dev.waylark.internal.transport.Failure;
import dev.waylark.internal.transport.WireTransport;
import org.jspecify.annotations.Nullable;

/** The way into one queue's calls and out again. The last thread to leave a closed queue retires it. */
public final class QueueDoor implements Liveness {
    final ObjectQueue queue;
    final Turn turn = new Turn();

    private final Gate gate;
    private final Failure failure;
    private final WireTransport transport;
    private @Nullable Runnable retirement;

    public QueueDoor(ObjectQueue queue, Gate gate, Failure failure, WireTransport transport, Sleepers sleepers) {
        this.queue = queue;
        this.gate = gate;
        this.failure = failure;
        this.transport = transport;
        sleepers.add(turn);
    }

    public void requireUsable(String action) {
        queue.requireOpen(action);
        failure.throwIfFailed();
    }

    /** Enters the gate, for a use of this queue. */
    public void enter(String action) {
        requireUsable(action);
        gate.enter(action);
    }

    public void exit() {
        try {
            retireIfClosed();
        } finally {
            gate.exit();
        }
        transport.finishCall();
    }

    /** Closes the queue. The action runs once, on a thread that has the turn, when no handler is running. */
    public void close(Runnable action) {
        synchronized (this) {
            if (!queue.isMarkedClosed()) {
                retirement = action;
                queue.markClosed();
            }
        }
    }

    public boolean isDispatchedHere() {
        return turn.isMine();
    }

    public boolean isDispatched() {
        return !turn.isFree();
    }

    @Override
    public boolean isLive() {
        return !queue.isClosed() && !failure.hasFailed();
    }

    private void retireIfClosed() {
        if (queue.isMarkedClosed() && !turn.isMine() && turn.tryTake()) {
            try {
                Runnable action = retirement;
                retirement = null;
                if (action != null) {
                    action.run();
                }
            } finally {
                turn.release();
            }
        }
    }
}
