package dev.waylark.toolkit.internal.loop;

import dev.waylark.Display;
import dev.waylark.internal.clock.Waits;
import dev.waylark.internal.prompt.PromptHook;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/** Dispatches a display in step with the toolkit's timers, without allocating. */
public final class Loop {
    private static final int STEP_BITS = 3;
    private static final int LEAST_SHIFT = 12;

    /** Bounds the reads ahead of a timer, since a task that posts itself again never lets a poll come back empty. */
    private static final int MOST_CATCH_UP_POLLS = 16;

    /** Waits of 33 µs to 16 s, eight to each doubling. A wait takes the longest that fits, and then another. */
    private static final Duration[] SLICES = new Duration[19 << STEP_BITS];

    static {
        for (int i = 0; i < SLICES.length; i++) {
            long steps = (1L << STEP_BITS) + i % (1 << STEP_BITS);
            SLICES[i] = Duration.ofNanos(steps << (LEAST_SHIFT + (i >> STEP_BITS)));
        }
    }

    private final Display display;
    private final List<LoopHook> hooks = new ArrayList<>();
    private final AtomicBoolean wakeupRequested = new AtomicBoolean();
    private final Occupancy occupancy;

    /** Events that a wait for a frame delivered. The program has yet to react to them, so the next poll counts them. */
    private int carried;

    private int depth;
    private long now = System.nanoTime();

    public Loop(Display display) {
        this.display = display;
        this.occupancy = new Occupancy(PromptHook.of(display));
    }

    public Occupancy occupancy() {
        return occupancy;
    }

    public void addHook(LoopHook hook) {
        hooks.add(hook);
    }

    /**
     * The time by which a timer that input can cancel must go: all that arrived before it has been delivered. It moves
     * on only when some hook's deadline has passed.
     */
    public long now() {
        return now;
    }

    public void removeHook(LoopHook hook) {
        hooks.remove(hook);
    }

    public void close() {
        for (LoopHook hook : List.copyOf(hooks)) {
            hook.loopClosed();
        }
    }

    public void wakeup() {
        wakeupRequested.set(true);
        display.wakeup();
    }

    public int poll() {
        return finishPoll(pass(0));
    }

    public int dispatch(long nanos) {
        long start = System.nanoTime();
        while (true) {
            // Only a wait, however short, uses up the display's own note of a wake-up.
            long left = wakeupRequested.get() ? 1 : carried > 0 ? 0 : Waits.remaining(start, nanos);
            long timer = nanosToDeadline();
            long wait = Math.min(left, timer);
            long before = System.nanoTime();
            int count = pass(wait);
            long waited = System.nanoTime() - before;
            boolean woken = wakeupRequested.getAndSet(false)
                    || (wait > 0 && waited < slice(wait).toNanos());
            if (count > 0 || woken || waited >= wait) {
                return finishPoll(count);
            }
        }
    }

    /** One step of a wait that is not a poll: it delivers a batch, or sleeps for up to the given time. */
    public int step(long nanos) {
        return pass(Math.min(nanos, nanosToDeadline()));
    }

    public void carry(int events) {
        carried = (int) Math.min((long) carried + events, Integer.MAX_VALUE / 2);
    }

    public void roundtrip() {
        boolean entered = occupancy.enter();
        depth++;
        try {
            display.roundtrip();
            catchUp(1);
            finishBatch();
        } finally {
            depth--;
            occupancy.exit(entered);
        }
    }

    private int pass(long nanos) {
        boolean entered = occupancy.enter();
        depth++;
        try {
            int count = nanos <= 0 ? display.poll() : display.dispatch(slice(nanos));
            count += catchUp(count);
            return count + finishBatch();
        } finally {
            depth--;
            occupancy.exit(entered);
        }
    }

    /** More may have arrived while the last batch's listeners ran, such as the release of a key that is due to repeat. */
    private int catchUp(int lastBatch) {
        if (nanosToDeadline() > 0) {
            return 0;
        }
        now = System.nanoTime();
        int total = 0;
        for (int polls = 0, count = lastBatch;
                count > 0 && polls < MOST_CATCH_UP_POLLS && !display.isClosed();
                polls++) {
            now = System.nanoTime();
            count = display.poll();
            total += count;
        }
        return total;
    }

    private int finishBatch() {
        int count = 0;

        for (int i = 0; i < hooks.size() && !display.isClosed(); i++) {
            hooks.get(i).afterDispatch();
        }
        return count;
    }

    /** A poll from inside a listener is a part of the outer one. */
    private int finishPoll(int count) {
        if (depth > 0) {
            return count;
        }

        int total = count + carried;
        carried = 0;
        return total;
    }

    private long nanosToDeadline() {
        long soonest = Waits.FOREVER;
        for (int i = 0; i < hooks.size(); i++) {
            long deadline = hooks.get(i).nextDeadlineNanos();
            if (deadline != Waits.FOREVER) {
                soonest = Math.min(soonest, Math.max(0, deadline - System.nanoTime()));
            }
        }
        return soonest;
    }

    /** Nearly that time, without allocating. */
    public static Duration slice(long nanos) {
        int shift = Long.SIZE - 1 - Long.numberOfLeadingZeros(nanos) - STEP_BITS;
        if (shift < LEAST_SHIFT) {
            return SLICES[0];
        }
        int index = ((shift - LEAST_SHIFT) << STEP_BITS) + (int) (nanos >> shift) - (1 << STEP_BITS);
        return SLICES[Math.min(index, SLICES.length - 1)];
    }
}
