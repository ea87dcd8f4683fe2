package dev.waylark;

import dev.waylark.internal.sys.NativeLog;
import java.lang.foreign.Arena;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** The loop behind one {@link EventQueue}: who dispatches it, how long to wait, and when to return. */
final class EventLoop {
    static final long FOREVER = Long.MAX_VALUE;

    final Turn turn = new Turn();
    final Tasks tasks = new Tasks();
    final Poller poller;

    private final EventQueue queue;
    private final Connection connection;
    private final Delivery delivery;
    private final AtomicBoolean wakeupRequested = new AtomicBoolean();
    private volatile boolean listenerArrived;
    private boolean retired;
    private boolean wasIdle;

    /** The only thread that may dispatch, if background dispatch is on. */
    volatile @Nullable Thread background;

    /** Grows whenever the queue is dispatched. The background reader watches it. */
    int turns;

    /** A roundtrip's end. */
    private final class Sync implements Runnable {
        final long requests = connection.statistics().requests() + 1;
        volatile boolean done;

        @Override
        public void run() {
            // Events that were held for a listener came before this answer, and the waiting thread expects them.
            if (turn.isMine()) {
                delivery.backlog.settle();
            }
            done = true;
            connection.teardown.confirmedRequests = requests;
            turn.wakeWaiters();
        }
    }

    EventLoop(EventQueue queue, Connection connection, Delivery delivery, Arena arena) {
        this.queue = queue;
        this.connection = connection;
        this.delivery = delivery;
        this.poller = new Poller(connection, arena, new Waker(true));
    }

    int poll() {
        // When the last poll found something this one probably will, and looking first would cost a system call.
        if (wasIdle && isIdle()) {
            turns++;
            return 0;
        }
        int count = pollInTurn();
        wasIdle = count == 0;
        return count;
    }

    private boolean isIdle() {
        return background == null
                && !hasLocalWork()
                && delivery.backlog.isEmpty()
                && delivery.thrown == null
                && connection.outbox.flushAndFindIdle(queue);
    }

    private int pollInTurn() {
        enter("poll");
        try {
            requireNoBackground();
            if (!turn.tryTake()) {
                connection.outbox.tryFlush();
                return 0;
            }
            Throwable outer = beginTurn();
            try {
                requireOpen("poll");
                int before = delivery.delivered;
                runLocalWork();
                for (int i = 0; i < Poller.MAX_READS && isLive() && poller.exchange(queue.address, 0); i++) {
                    delivery.dispatchPending();
                    if (delivery.thrown != null) {
                        break;
                    }
                }
                finishPass();
                connection.failures.throwIfFailed();
                return delivery.delivered - before;
            } finally {
                endTurn(outer);
            }
        } finally {
            exit();
        }
    }

    int dispatch(long nanos) {
        enter("dispatch");
        try {
            requireNoBackground();
            requireNotInterrupted();
            return await(null, nanos);
        } finally {
            exit();
        }
    }

    boolean roundtrip(long nanos) {
        Flight.Span span = Flight.begin(Flight.Kind.ROUNDTRIP);
        enter("make a roundtrip");
        try {
            requireNotInterrupted();
            long start = startOf(nanos);
            // A delayed destructor is sent during the first trip, and is one of the requests that the caller means.
            boolean twice = connection.lifetimes.hasDelayedDestructors();
            return trip(nanos) && (!twice || queue.isClosed() || trip(remaining(start, nanos)));
        } finally {
            exit();
            Flight.end(span, queue.name(), 0);
        }
    }

    /** The teardown's last roundtrip. It also serves the other queues, whose delayed destructors wait in them. */
    void catchUp(long nanos) {
        long start = System.nanoTime();
        background = null;
        boolean again = true;
        while (again && trip(remaining(start, nanos))) {
            for (EventQueue other : connection.queues.all()) {
                other.delivery.dispatchPending();
            }
            again = connection.statistics().requests() != connection.teardown.confirmedRequests
                    && remaining(start, nanos) > 0;
        }
    }

    void wakeup() {
        wakeupRequested.set(true);
        signal();
    }

    void listenerArrived() {
        listenerArrived = true;
        signal();
    }

    /** Makes whoever waits on this queue look again at its reasons. */
    void signal() {
        poller.waker.signal();
        queue.embedding.signal();
        turn.wakeWaiters();
    }

    /** Whether there is something to do that does not come from the socket. */
    boolean hasLocalWork() {
        return !tasks.isEmpty() || listenerArrived || !isLive();
    }

    /** Retires a closed queue, unless a thread is still dispatching it: then that one does. Inside the gate. */
    void retireIfClosed() {
        if (queue.closed && !turn.isMine() && turn.tryTake()) {
            try {
                if (!retired) {
                    retired = true;
                    connection.queues.retire(queue);
                }
            } finally {
                turn.release();
            }
        }
    }

    void requireUsable(String action) {
        requireOpen(action);
        connection.failures.throwIfFailed();
    }

    /** Enters the gate, for a use of this queue. */
    void enter(String action) {
        requireUsable(action);
        connection.gate.enter(action);
    }

    private void exit() {
        try {
            retireIfClosed();
        } finally {
            connection.gate.exit();
        }
        NativeLog.publish();
    }

    private boolean trip(long nanos) {
        long start = startOf(nanos);
        if (!connection.outbox.awaitRoomFor(RequestSender.SYNC_BYTES, nanos)) {
            return false;
        }
        Sync sync = new Sync();
        connection.sender.sync(queue, sync);
        await(sync, remaining(start, nanos));
        return sync.done;
    }

    /** Waits for the sync or, without one, for anything to happen. Another thread's dispatching may complete it. */
    private int await(@Nullable Sync sync, long nanos) {
        long start = startOf(nanos);
        while (!(mayDispatch() && turn.tryTake())) {
            connection.outbox.tryFlush();
            turn.await(() -> isDone(sync) || !isLive() || (mayDispatch() && turn.isFree()), remaining(start, nanos));
            if (isDone(sync) || !mayGoOn(start, nanos)) {
                return 0;
            }
        }
        Throwable outer = beginTurn();
        try {
            return awaitInTurn(sync, start, nanos);
        } finally {
            endTurn(outer);
        }
    }

    private int awaitInTurn(@Nullable Sync sync, long start, long nanos) {
        int before = delivery.delivered;
        while (true) {
            requireOpen("wait for events");
            runLocalWork();
            boolean pending;
            poller.waker.arm();
            try {
                boolean hurry = hasLocalWork() || delivery.thrown != null || isOver(sync, before);
                long sleep = Math.min(remaining(start, nanos), delivery.backlog.nanosToNextDeadline());
                pending = poller.exchange(queue.address, hurry ? 0 : sleep);
            } finally {
                poller.waker.disarm();
            }
            if (pending) {
                delivery.dispatchPending();
            }
            finishPass();
            if (sync == null) {
                connection.failures.throwIfFailed();
            }
            if (isOver(sync, before) || !mayGoOn(start, nanos)) {
                if (sync == null) {
                    wakeupRequested.set(false);
                }
                return delivery.delivered - before;
            }
        }
    }

    private boolean isOver(@Nullable Sync sync, int deliveredBefore) {
        return sync == null ? delivery.delivered != deliveredBefore || wakeupRequested.get() : sync.done;
    }

    private static boolean isDone(@Nullable Sync sync) {
        return sync != null && sync.done;
    }

    /** Throws if the wait must end abruptly, and says whether there is time left. */
    private boolean mayGoOn(long start, long nanos) {
        requireUsable("wait for events");
        requireNotInterrupted();
        return remaining(start, nanos) > 0;
    }

    private void runLocalWork() {
        if (listenerArrived || !delivery.backlog.isEmpty()) {
            listenerArrived = false;
            delivery.backlog.settle();
        }
        if (!tasks.isEmpty()) {
            tasks.beginBatch();
            for (Runnable task = tasks.next(); task != null; task = tasks.next()) {
                if (queue.closed || connection.gate.isClosing()) {
                    continue;
                }
                delivery.delivered++;
                try {
                    task.run();
                } catch (Throwable thrown) {
                    delivery.report(thrown);
                }
            }
        }
    }

    /** Sends what the handlers asked for, and throws what they threw. */
    private void finishPass() {
        if (connection.outbox.isDirty()) {
            connection.outbox.tryFlush();
        }
        delivery.throwReported();
    }

    /** A handler that dispatches must not be thrown what an earlier handler of the outer call threw. */
    private @Nullable Throwable beginTurn() {
        turns++;
        if (!turn.isNested()) {
            return null;
        }
        Throwable outer = delivery.thrown;
        delivery.thrown = null;
        return outer;
    }

    private void endTurn(@Nullable Throwable outer) {
        if (outer != null) {
            delivery.thrown = outer;
        }
        turn.release();
    }

    private boolean mayDispatch() {
        Thread only = background;
        return only == null || only == Thread.currentThread();
    }

    private boolean isLive() {
        return !queue.isClosed() && !connection.failures.hasFailed();
    }

    private void requireOpen(String action) {
        connection.gate.requireOpen(action);
        if (queue.closed) {
            throw new IllegalStateException("Cannot " + action + ": " + queue + " is closed. Create a new queue.");
        }
    }

    private void requireNoBackground() {
        if (!mayDispatch()) {
            throw new IllegalStateException(queue + " is dispatched in the background. Close that task first, or use"
                    + " roundtrip() to wait for it.");
        }
    }

    private static void requireNotInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw WaylandException.interrupted("waiting for the compositor");
        }
    }

    /** A wait without a limit need not read the clock. */
    static long startOf(long nanos) {
        return nanos == FOREVER ? 0 : System.nanoTime();
    }

    static long remaining(long start, long nanos) {
        return nanos == FOREVER ? FOREVER : nanos - (System.nanoTime() - start);
    }
}
