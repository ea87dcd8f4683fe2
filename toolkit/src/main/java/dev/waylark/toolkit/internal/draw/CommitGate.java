package dev.waylark.toolkit.internal.draw;

import java.util.concurrent.locks.Condition;
import java.util.concurrent.locks.ReentrantLock;

/**
 * Keeps a render thread's commits apart from the toolkit's changes. A change of size is several requests, which the
 * next commit applies, whoever makes it. So no commit may fall among them, and no frame of the old size after them.
 */
final class CommitGate {
    /** How long a change waits for the frame that an earlier change has cost. */
    private static final long OWED_NANOS = 250_000_000;

    /** What a frame is drawn for. Each change makes a new one, so they are compared by identity. */
    static final class Target {
        final int width;
        final int height;
        final boolean shown;

        Target(int width, int height, boolean shown) {
            this.width = width;
            this.height = height;
            this.shown = shown;
        }
    }

    /** Fair, or a thread that swaps without a pause could keep it. */
    private final ReentrantLock lock = new ReentrantLock(true);

    private final Condition moved = lock.newCondition();
    private volatile Target target;
    private volatile boolean changing;

    /** Whether a frame was dropped for its size, and none has been committed since. */
    private volatile boolean owed;

    CommitGate(Extent extent, boolean shown) {
        target = new Target(extent.pixelWidth(), extent.pixelHeight(), shown);
    }

    Target target() {
        return target;
    }

    boolean isChanging() {
        return changing;
    }

    /**
     * Waits for a commit that is under way, and holds off the next.
     *
     * @param patient whether to let an owed frame through first; without that, changes that come faster than frames
     *     would drop them all
     */
    void beginChange(boolean patient) {
        lock.lock();
        try {
            long left = patient && target.shown && !changing ? OWED_NANOS : 0;
            while (owed && left > 0) {
                left = await(left);
            }
            owed = false;
            changing = true;
        } finally {
            lock.unlock();
        }
    }

    /** True if frames are to be drawn for a new target. */
    boolean endChange(Extent extent, boolean shown) {
        lock.lock();
        try {
            boolean news = target.width != extent.pixelWidth()
                    || target.height != extent.pixelHeight()
                    || target.shown != shown;
            if (news) {
                target = new Target(extent.pixelWidth(), extent.pixelHeight(), shown);
            }
            changing = false;
            moved.signalAll();
            return news;
        } finally {
            lock.unlock();
        }
    }

    /** If this gives true, the caller commits and then calls {@link #leave}. */
    @SuppressWarnings("LockNotBeforeTry") // The lock is held until leave().
    boolean enter(Target frame, long nanos) {
        lock.lock();
        long left = nanos;
        while (changing && left > 0) {
            left = await(left);
        }
        if (changing || frame != target) {
            lock.unlock();
            return false;
        }
        return true;
    }

    void leave() {
        owed = false;
        moved.signalAll();
        lock.unlock();
    }

    void dropped(Target frame) {
        owed = frame.shown && frame != target;
    }

    /** Nobody is drawing the frame that is owed. */
    @SuppressWarnings("LockNotBeforeTry") // leave() unlocks.
    void forgive() {
        lock.lock();
        leave();
    }

    @SuppressWarnings("WaitNotInLoop") // Its callers have the loops.
    private long await(long nanos) {
        try {
            return moved.awaitNanos(nanos);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        }
    }
}
