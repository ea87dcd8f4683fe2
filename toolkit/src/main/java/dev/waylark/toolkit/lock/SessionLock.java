package dev.waylark.toolkit.lock;

import dev.waylark.MissingGlobalException;
import dev.waylark.WaylandException;
import dev.waylark.internal.prompt.PromptHook;
import dev.waylark.protocol.extsessionlock.v1.ExtSessionLockManagerV1;
import dev.waylark.protocol.extsessionlock.v1.ExtSessionLockV1;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.OutputListener;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.event.Failures;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;

/**
 * Locks the session, and keeps a surface on every monitor. Keys come to {@link Toolkit#input()} as they do for a window.
 * Checking the password is the program's job.
 *
 * <p><b>Only {@link #unlock()} unlocks.</b> After {@link #close()}, an exception or the end of the process the session
 * stays locked, and the compositor shows a plain colour.
 *
 * <p>It belongs to the toolkit's thread.
 */
public final class SessionLock implements AutoCloseable {
    private static final Duration ANSWER_TIME = Duration.ofSeconds(10);

    private final Toolkit toolkit;
    private final ExtSessionLockV1 lock;
    private final Events events = new Events();
    private final SequencedMap<Output, LockSurface> surfaces = new LinkedHashMap<>();
    private final Listeners<SessionLockListener> listeners = new Listeners<>();
    private boolean granted;
    private boolean finished;
    private boolean unlocked;
    private boolean closed;

    private final class Events implements ExtSessionLockV1.Listener, OutputListener {
        @Override
        public void locked() {
            granted = true;
            listeners.fire(SessionLockListener::locked, SessionLock.this);
        }

        @Override
        public void finished() {
            finished = true;
            // A lock that was granted can end only with unlock_and_destroy, and that is the program's to ask for.
            if (!granted) {
                lock.close();
            }
            try {
                closeSurfaces();
            } finally {
                listeners.fire(SessionLockListener::finished, SessionLock.this);
            }
        }

        @Override
        public void added(Output output) {
            if (!closed && !finished && !output.isRemoved() && !surfaces.containsKey(output)) {
                surfaces.put(output, new LockSurface(toolkit, lock, output, this::configured));
            }
        }

        @Override
        public void removed(Output output) {
            LockSurface surface = surfaces.remove(output);
            if (surface != null) {
                surface.close();
            }
        }

        private void configured(LockSurface surface) {
            listeners.fire(SessionLockListener::surfaceAdded, surface);
        }
    }

    private SessionLock(Toolkit toolkit) {
        this.toolkit = toolkit;
        try (var manager = toolkit.display().bind(ExtSessionLockManagerV1.INTERFACE, 1)) {
            lock = manager.lock();
        }
        lock.setListener(events);
        toolkit.addOutputListener(events);
        toolkit.outputs().forEach(events::added);
        toolkit.display().flush();
    }

    /**
     * Asks for the lock. It delivers no events, so a listener that is added next misses none. The compositor may wait
     * for every surface to be drawn before it answers.
     *
     * @param toolkit the toolkit to draw and to read keys with
     * @return the lock, neither granted nor refused yet
     * @throws MissingGlobalException if the compositor lets no program lock it
     */
    public static SessionLock open(Toolkit toolkit) {
        return tryOpen(toolkit)
                .orElseThrow(() -> Extensions.missing("session lock", ExtSessionLockManagerV1.INTERFACE));
    }

    /**
     * As {@link #open}, if the compositor can be locked by a program.
     *
     * @param toolkit the toolkit to draw and to read keys with
     * @return the lock, neither granted nor refused yet, or nothing if the compositor lacks the protocol
     */
    public static Optional<SessionLock> tryOpen(Toolkit toolkit) {
        if (toolkit.isClosed()) {
            throw new IllegalStateException("Cannot lock the session: the toolkit is closed."
                    + PromptHook.of(toolkit.display()).adviseWhenClosed());
        }
        return toolkit.supports(ExtSessionLockManagerV1.INTERFACE)
                ? Optional.of(new SessionLock(toolkit))
                : Optional.empty();
    }

    /** {@return an unmodifiable snapshot of the surfaces that are ready to draw in, one for each monitor} */
    public List<LockSurface> surfaces() {
        return surfaces.values().stream().filter(LockSurface::isShown).toList();
    }

    /** {@return whether the compositor has granted the lock, and neither it nor {@link #unlock()} has ended it} */
    public boolean isLocked() {
        return granted && !finished && !unlocked;
    }

    /** {@return whether the compositor has refused or ended the lock, as when another locker is running} */
    public boolean isFinished() {
        return finished;
    }

    /** {@return the protocol object; closing it while the session is locked is a protocol error} */
    public ExtSessionLockV1 extSessionLockV1() {
        return lock;
    }

    /**
     * Unlocks the session, and closes this lock. It delivers events until the compositor has done so, so the program may
     * exit next. It works after {@link #close()} too, and does nothing after a refusal or the second time.
     *
     * @throws WaylandException if the compositor has still not granted or refused the lock after ten seconds
     * @throws IllegalStateException if the connection is closed, which leaves the session locked
     */
    public void unlock() {
        // Until the answer has come, either way of ending the lock may be a protocol error.
        long deadline = System.nanoTime() + ANSWER_TIME.toNanos();
        while (!granted && !finished) {
            long left = deadline - System.nanoTime();
            if (left <= 0) {
                throw new WaylandException("Cannot unlock: the compositor has neither granted nor refused the lock"
                        + " within " + ANSWER_TIME.toSeconds() + " seconds. Check that it is not frozen.");
            }
            toolkit.display().dispatch(Duration.ofNanos(left));
        }
        if (!granted || unlocked) {
            close();
            return;
        }
        lock.unlockAndDestroy();
        unlocked = true;
        try {
            close();
        } finally {
            toolkit.display().roundtrip();
        }
    }

    /**
     * Follows this lock.
     *
     * @param listener joins any others
     */
    public void addListener(SessionLockListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following this lock.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(SessionLockListener listener) {
        listeners.remove(listener);
    }

    /** {@return whether this lock or its toolkit is closed, which does not say that the session is unlocked} */
    public boolean isClosed() {
        return closed || toolkit.isClosed();
    }

    /**
     * Closes the surfaces, and <b>leaves the session locked</b>. The protocol object stays until the connection ends,
     * because the compositor accepts no other end of it than an unlock. Does nothing the second time.
     */
    @Override
    public void close() {
        closed = true;
        listeners.clear();
        toolkit.removeOutputListener(events);
        closeSurfaces();
    }

    @Override
    public String toString() {
        String state = finished ? "finished" : isLocked() ? "locked" : granted ? "unlocked" : "waiting";
        return "SessionLock[" + state + (isClosed() ? ", closed]" : "]");
    }

    private void closeSurfaces() {
        Failures failures = new Failures();
        while (!surfaces.isEmpty()) {
            failures.attempt(surfaces.pollLastEntry().getValue()::close);
        }
        failures.rethrow();
    }
}
