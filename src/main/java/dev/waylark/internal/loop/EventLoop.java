package dev.waylark.internal.loop;

import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.flow.Outbox;
import dev.waylark.internal.flow.Poller;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.prompt.Mishap;
import dev.waylark.internal.receive.Delivery;
import dev.waylark.internal.receive.HandlerFailures;
import dev.waylark.internal.sync.Gate;
import dev.waylark.internal.transport.Failure;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Dispatches one queue: who does it, how long to wait, and when to return. */
public final class EventLoop {
    private static final String WAITING = "waiting for the compositor";

    private final QueueDoor door;
    private final ObjectQueue queue;
    private final Turn turn;
    private final Gate gate;
    private final Failure failure;
    private final Outbox outbox;
    private final Poller poller;
    private final LocalWork work;
    private final Delivery delivery;
    private final HandlerFailures thrown;

    /** The only thread that may dispatch, if background dispatch is on. */
    private final AtomicReference<@Nullable Thread> background = new AtomicReference<>();

    private boolean wasIdle;
    private int turns;

    public EventLoop(
            QueueDoor door,
            Gate gate,
            Failure failure,
            Outbox outbox,
            Poller poller,
            LocalWork work,
            Delivery delivery,
            HandlerFailures thrown) {
        this.door = door;
        this.queue = door.queue;
        this.turn = door.turn;
        this.gate = gate;
        this.failure = failure;
        this.outbox = outbox;
        this.poller = poller;
        this.work = work;
        this.delivery = delivery;
        this.thrown = thrown;
    }

    public int poll() {
        // When the last poll found something this one probably will, and looking first would cost a system call.
        if (wasIdle && isIdle()) {
            turns++;
            return 0;
        }
        wasIdle = false;
        return pollInTurn();
    }

    public int dispatch(long nanos) {
        door.enter("dispatch");
        try {
            requireNoBackground();
            Waits.requireNotInterrupted(WAITING);
            return await(null, nanos);
        } finally {
            door.exit();
        }
    }

    /** Grows whenever the queue is dispatched. Another thread may see it late. */
    public int turns() {
        return turns;
    }

    /** Lets only that thread dispatch. False if another has that right already. */
    boolean reserveFor(Thread thread) {
        return background.compareAndSet(null, thread);
    }

    void endReservation() {
        background.set(null);
        work.sleepers.signal();
    }

    /** Waits for the goal or, without one, for anything to happen. Another thread's dispatching may reach it. */
    int await(@Nullable BooleanSupplier goal, long nanos) {
        long start = Waits.startOf(nanos);
        while (!(mayDispatch() && turn.tryTake())) {
            outbox.tryFlush();
            turn.await(
                    () -> isReached(goal) || !door.isLive() || (mayDispatch() && turn.isFree()),
                    Waits.remaining(start, nanos));
            if (isReached(goal) || !mayGoOn(start, nanos)) {
                return 0;
            }
        }
        Throwable outer = beginTurn();
        try {
            return awaitInTurn(goal, start, nanos);
        } finally {
            endTurn(outer);
        }
    }

    private boolean isIdle() {
        return background.get() == null
                && !work.isPending()
                && !delivery.holdsEvents()
                && thrown.isEmpty()
                && outbox.flushAndFindIdle(queue.inbox, door);
    }

    private int pollInTurn() {
        door.enter("poll");
        try {
            requireNoBackground();
            if (!turn.tryTake()) {
                outbox.tryFlush();
                return 0;
            }
            Throwable outer = beginTurn();
            try {
                queue.requireOpen("poll");
                int before = delivery.delivered();
                work.run(delivery, queue, gate);
                int reads = 0;
                while (reads < Poller.MAX_READS && door.isLive() && poller.exchange(0)) {
                    reads++;
                    delivery.dispatch(queue);
                    if (!thrown.isEmpty()) {
                        break;
                    }
                }
                // Events for other queues count, such as a GL driver's answer to each frame.
                wasIdle = reads == 0 && delivery.delivered() == before;
                finishPass();
                failure.throwIfFailed();
                return delivery.delivered() - before;
            } finally {
                endTurn(outer);
            }
        } finally {
            door.exit();
        }
    }

    private int awaitInTurn(@Nullable BooleanSupplier goal, long start, long nanos) {
        int before = delivery.delivered();
        while (true) {
            queue.requireOpen("wait for events");
            work.run(delivery, queue, gate);
            boolean pending;
            poller.waker.arm();
            try {
                boolean hurry = work.isPending() || !door.isLive() || !thrown.isEmpty() || isOver(goal, before);
                long sleep = Math.min(Waits.remaining(start, nanos), delivery.nanosToSettle());
                pending = poller.exchange(hurry ? 0 : sleep);
            } finally {
                poller.waker.disarm();
            }
            if (pending) {
                delivery.dispatch(queue);
            }
            finishPass();
            if (goal == null) {
                failure.throwIfFailed();
            }
            if (isOver(goal, before) || !mayGoOn(start, nanos)) {
                if (goal == null) {
                    work.clearWakeup();
                }
                return delivery.delivered() - before;
            }
        }
    }

    private boolean isOver(@Nullable BooleanSupplier goal, int deliveredBefore) {
        return goal == null ? delivery.delivered() != deliveredBefore || work.isWakeupRequested() : goal.getAsBoolean();
    }

    private static boolean isReached(@Nullable BooleanSupplier goal) {
        return goal != null && goal.getAsBoolean();
    }

    /** Throws if the wait must end abruptly, and says whether there is time left. */
    private boolean mayGoOn(long start, long nanos) {
        door.requireUsable("wait for events");
        Waits.requireNotInterrupted(WAITING);
        return Waits.remaining(start, nanos) > 0;
    }

    /** Sends what the handlers asked for, and throws what they threw. */
    private void finishPass() {
        if (outbox.isDirty()) {
            outbox.tryFlush();
        }
        thrown.rethrow();
    }

    /** A handler that dispatches must not be thrown what an earlier handler of the outer call threw. */
    private @Nullable Throwable beginTurn() {
        turns++;
        return turn.isNested() ? thrown.take() : null;
    }

    private void endTurn(@Nullable Throwable outer) {
        if (outer != null) {
            thrown.restore(outer);
        }
        turn.release();
    }

    private boolean mayDispatch() {
        Thread only = background.get();
        return only == null || only == Thread.currentThread();
    }

    private void requireNoBackground() {
        if (!mayDispatch()) {
            String advice = "Close that task first, or use roundtrip() to wait for it.";
            throw new IllegalStateException(queue + " is dispatched in the background."
                    + (queue.heir == queue
                            ? gate.promptHook.advise(Mishap.DISPATCHED_IN_BACKGROUND, advice)
                            : " " + advice));
        }
    }
}
