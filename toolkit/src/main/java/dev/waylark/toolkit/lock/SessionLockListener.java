package dev.waylark.toolkit.lock;

/**
 * Hears what happens to a lock. What one throws comes out of the toolkit's loop, and leaves the session locked.
 *
 * @see SessionLock#addListener
 */
public interface SessionLockListener {
    /**
     * A monitor has got its surface, at the start or on being plugged in.
     *
     * @param surface ready to draw in
     */
    default void surfaceAdded(LockSurface surface) {}

    /**
     * No monitor shows the session any more, so it is safe to suspend the machine.
     *
     * @param lock the lock that was granted
     */
    default void locked(SessionLock lock) {}

    /**
     * The compositor has refused the lock or, after {@link #locked}, has ended it by itself. The surfaces are closed.
     *
     * @param lock the lock that is over
     */
    default void finished(SessionLock lock) {}
}
