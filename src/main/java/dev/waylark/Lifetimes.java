package dev.waylark;

import dev.waylark.ProxyHandle.Origin;
import dev.waylark.RequestSender.Effect;
import dev.waylark.internal.Log;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Ends objects. Most are freed as their destructor is sent. Two kinds must outlive their closing, because libwayland
 * fails the connection when a correct compositor's event, already on its way, meets their absence:
 *
 * <ul>
 *   <li>An object whose events create objects. Its destructor is sent, its events are discarded, and it is freed after
 *       a sync. With no destructor the compositor never stops, so it stays until the display closes.
 *   <li>An object that the compositor created, and that events can name. The compositor reuses its id as soon as it
 *       reads the destructor, so here the sync goes first and the destructor after it. That narrows the race to events
 *       sent between the two; nothing on the client's side can close it.
 * </ul>
 */
final class Lifetimes {
    private final Connection connection;
    private final AtomicInteger delayedDestructors = new AtomicInteger();

    /** The threads that hold the gate for the sake of close actions. Guarded by the connection's lock. */
    private final List<Thread> inActions = new ArrayList<>();

    Lifetimes(Connection connection) {
        this.connection = connection;
    }

    void addCloseAction(ProxyHandle handle, Runnable action) {
        synchronized (connection.lock) {
            if (handle.isClosed() || handle.ending) {
                throw handle.closedFailure("onClose()");
            }
            if (handle.origin == Origin.WRAPPER || handle.origin == Origin.DISPLAY) {
                throw new IllegalStateException(
                        handle.proxy + " only stands for something else. Call onClose on that.");
            }
            if (handle.closeActions == null) {
                handle.closeActions = new ArrayList<>(2);
            }
            handle.closeActions.add(action);
        }
    }

    /** {@link WaylandProxy#close()}. */
    void close(ProxyHandle handle) {
        if (handle.origin == Origin.DISPLAY || handle.isClosed() || !claim(handle, null)) {
            return;
        }
        Message destructor = handle.isForeign() ? null : handle.description.plainDestructor(handle.version);
        if (destructor == null) {
            endLocally(handle, handle.origin == Origin.CLIENT && handle.createsObjects());
            return;
        }
        try {
            endClaimed(OutgoingRequest.begin(handle, destructor.opcode));
        } catch (WaylandException | IllegalStateException connectionGone) {
            // The object has ended regardless, and the next call on the display reports the cause.
        }
    }

    /** A destructor that the user called by name. */
    @Nullable
    ProxyHandle sendDestructor(OutgoingRequest request) {
        ProxyHandle handle = request.target;
        connection.sender.check(request);
        if (handle.isForeign()) {
            throw new IllegalStateException(handle.name(request.message()) + " would destroy an object that is not its"
                    + " own (" + handle.origin.label + "). Call close() to let go of it.");
        }
        if (!claim(handle, request)) {
            throw handle.closedFailure(request.message().name);
        }
        return endClaimed(request);
    }

    /** After a destructor event. The compositor has forgotten the object, so nothing more can come for it. */
    void endByEvent(ProxyHandle handle) {
        if (handle.closed || claim(handle, null)) {
            endLocally(handle, false);
        }
    }

    boolean hasDelayedDestructors() {
        return delayedDestructors.get() > 0;
    }

    boolean isRunningActionsHere() {
        synchronized (connection.lock) {
            return inActions.contains(Thread.currentThread());
        }
    }

    /** Runs the actions of an object that is about to be freed along with its display. */
    void runCloseActions(ProxyHandle handle) {
        List<Runnable> actions = handle.closeActions;
        handle.closeActions = null;
        if (actions != null) {
            run(actions, handle);
        }
    }

    static void run(List<Runnable> actions, Object owner) {
        for (int i = actions.size() - 1; i >= 0; i--) {
            try {
                actions.get(i).run();
            } catch (Throwable failure) {
                Log.warn("A close action of " + owner + " failed", failure);
            }
        }
    }

    /** Makes the calling thread the one that ends the object, and runs its close actions. */
    private boolean claim(ProxyHandle handle, @Nullable OutgoingRequest pending) {
        synchronized (connection.lock) {
            if (handle.isClosed() || handle.ending) {
                return false;
            }
            if (handle.closeActions == null) {
                handle.ending = true;
                return true;
            }
            // The actions may use the proxy, so the display must not be torn down under them.
            if (!connection.gate.tryEnter()) {
                return false;
            }
            handle.ending = true;
            inActions.add(Thread.currentThread());
        }
        try {
            if (pending != null) {
                pending.detach();
            }
            runCloseActions(handle);
        } finally {
            synchronized (connection.lock) {
                inActions.remove(Thread.currentThread());
            }
            connection.gate.exit();
        }
        return true;
    }

    private @Nullable ProxyHandle endClaimed(OutgoingRequest request) {
        ProxyHandle handle = request.target;
        Message destructor = request.message();
        if (handle.endedByCompositor && destructor.newId < 0) {
            endLocally(handle, false);
            return null;
        }
        try {
            if (handle.origin == Origin.SERVER) {
                if (destructor.arguments.length == 0 && (handle.type.namedByEvents || handle.createsObjects())) {
                    delayDestructor(handle, destructor);
                    return null;
                }
            } else if (handle.createsObjects()) {
                ProxyHandle child = connection.sender.send(request, Effect.CLOSE);
                afterSync(handle, () -> endLocally(handle, false));
                return child;
            }
            return connection.sender.send(request, Effect.FREE);
        } catch (RuntimeException notSent) {
            endLocally(handle, false);
            throw notSent;
        }
    }

    private void delayDestructor(ProxyHandle handle, Message destructor) {
        endLocally(handle, true);
        delayedDestructors.incrementAndGet();
        afterSync(handle, () -> {
            delayedDestructors.decrementAndGet();
            try {
                connection.sender.send(OutgoingRequest.begin(handle, destructor.opcode), Effect.FREE);
            } catch (WaylandException | IllegalStateException objectOrConnectionGone) {
                endLocally(handle, false);
            }
        });
    }

    private void afterSync(ProxyHandle handle, Runnable action) {
        try {
            connection.sender.sync(handle.queue, action);
        } catch (IllegalStateException queueClosed) {
            connection.sender.sync(connection.queues.main, action);
        }
    }

    private void endLocally(ProxyHandle handle, boolean keepProxy) {
        synchronized (connection.lock) {
            if (keepProxy) {
                connection.objects.markClosed(handle);
            } else {
                connection.objects.free(handle);
            }
        }
    }
}
