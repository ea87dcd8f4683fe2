package dev.waylark.internal.lifetime;

import dev.waylark.WaylandException;
import dev.waylark.WaylandProxy;
import dev.waylark.internal.Log;
import dev.waylark.internal.object.ObjectQueue;
import dev.waylark.internal.object.ObjectStore;
import dev.waylark.internal.object.ProxyHandle;
import dev.waylark.internal.object.ProxyHandle.Origin;
import dev.waylark.internal.schema.Message;
import dev.waylark.internal.send.OutgoingRequest;
import dev.waylark.internal.send.RequestRouter;
import dev.waylark.internal.send.RequestSender;
import dev.waylark.internal.send.RequestSender.Effect;
import dev.waylark.internal.sync.Gate;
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
public final class Lifetimes implements RequestRouter.Destructors {
    private final Object lock;
    private final Gate gate;
    private final ObjectStore objects;
    private final RequestSender sender;
    private final AtomicInteger delayedDestructors = new AtomicInteger();

    /** The threads that hold the gate for the sake of close actions. Guarded by the connection's lock. */
    private final List<Thread> inActions = new ArrayList<>();

    public Lifetimes(Object lock, Gate gate, ObjectStore objects, RequestSender sender) {
        this.lock = lock;
        this.gate = gate;
        this.objects = objects;
        this.sender = sender;
    }

    public void addCloseAction(ProxyHandle handle, Runnable action) {
        synchronized (lock) {
            if (handle.isClosedOrEnding()) {
                throw handle.closedFailure("onClose()");
            }
            if (handle.origin == Origin.WRAPPER || handle.origin == Origin.DISPLAY) {
                throw new IllegalStateException(
                        handle.proxy + " only stands for something else. Call onClose on that.");
            }
            handle.addCloseAction(action);
        }
    }

    /** Does nothing once the object is ending, since the actions may be running. */
    public void removeCloseAction(ProxyHandle handle, Runnable action) {
        synchronized (lock) {
            if (!handle.isClosedOrEnding()) {
                handle.removeCloseAction(action);
            }
        }
    }

    /** {@link WaylandProxy#close()}. */
    public void close(ProxyHandle handle) {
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
    @Override
    public @Nullable ProxyHandle sendDestructor(OutgoingRequest request) {
        ProxyHandle handle = request.target();
        sender.check(request);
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
    public void endByEvent(ProxyHandle handle) {
        if (handle.isMarkedClosed() || claim(handle, null)) {
            endLocally(handle, false);
        }
    }

    public boolean hasDelayedDestructors() {
        return delayedDestructors.get() > 0;
    }

    public boolean isRunningActionsHere() {
        synchronized (lock) {
            return inActions.contains(Thread.currentThread());
        }
    }

    /** Closes the open objects of a closed queue. */
    public void closeAll(ObjectQueue queue) {
        for (ProxyHandle handle : newestFirst(queue)) {
            if (handle.syncAction == null) {
                close(handle);
            }
        }
    }

    /** Runs the actions of all objects, which are about to be freed with their display, and may send their destructors. */
    public void endAll(boolean tellCompositor) {
        for (ProxyHandle handle : newestFirst(null)) {
            run(handle.takeCloseActions(), handle);
            if (tellCompositor && handle.syncAction == null) {
                close(handle);
            }
        }
    }

    public void freeAll() {
        for (ProxyHandle handle : newestFirst(null)) {
            endLocally(handle, false);
        }
    }

    public static void run(List<Runnable> actions, Object owner) {
        for (int i = actions.size() - 1; i >= 0; i--) {
            try {
                actions.get(i).run();
            } catch (Throwable failure) {
                Log.warn("A close action of " + owner + " failed", failure);
            }
        }
    }

    private List<ProxyHandle> newestFirst(@Nullable ObjectQueue queue) {
        synchronized (lock) {
            return objects.newestFirst(queue);
        }
    }

    /** Makes the calling thread the one that ends the object, and runs its close actions. */
    private boolean claim(ProxyHandle handle, @Nullable OutgoingRequest pending) {
        synchronized (lock) {
            if (handle.isClosedOrEnding()) {
                return false;
            }
            if (!handle.hasCloseActions()) {
                handle.markEnding();
                return true;
            }
            // The actions may use the proxy, so the display must not be torn down under them.
            if (!gate.tryEnter()) {
                return false;
            }
            handle.markEnding();
            inActions.add(Thread.currentThread());
        }
        try {
            if (pending != null) {
                pending.detach();
            }
            run(handle.takeCloseActions(), handle);
        } finally {
            synchronized (lock) {
                inActions.remove(Thread.currentThread());
            }
            gate.exit();
        }
        return true;
    }

    private @Nullable ProxyHandle endClaimed(OutgoingRequest request) {
        ProxyHandle handle = request.target();
        Message destructor = request.message();
        if (handle.isEndedByCompositor() && destructor.newId < 0) {
            endLocally(handle, false);
            return null;
        }
        try {
            if (handle.origin == Origin.SERVER) {
                if (destructor.arguments.length == 0 && (handle.type.isNamedByEvents() || handle.createsObjects())) {
                    delayDestructor(handle, destructor);
                    return null;
                }
            } else if (handle.createsObjects()) {
                ProxyHandle child = sender.send(request, Effect.CLOSE);
                afterSync(handle, () -> endLocally(handle, false));
                return child;
            }
            return sender.send(request, Effect.FREE);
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
                sender.send(OutgoingRequest.begin(handle, destructor.opcode), Effect.FREE);
            } catch (WaylandException | IllegalStateException objectOrConnectionGone) {
                endLocally(handle, false);
            }
        });
    }

    private void afterSync(ProxyHandle handle, Runnable action) {
        try {
            sender.sync(handle.queue(), action);
        } catch (IllegalStateException queueClosed) {
            sender.sync(handle.queue().heir, action);
        }
    }

    private void endLocally(ProxyHandle handle, boolean lingers) {
        synchronized (lock) {
            if (lingers) {
                handle.markClosed();
            } else {
                objects.free(handle);
            }
        }
    }
}
