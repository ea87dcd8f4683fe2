package dev.waylark.toolkit.gamepad;

import dev.waylark.internal.evdev.InputDevice;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * A motor that the kernel runs a step at a time. A timer's thread starts the later steps, so a pattern keeps time
 * however seldom the program dispatches.
 */
final class KernelMotor implements Motor {
    /** The kernel's limit is a little more. Longer steps are played in parts. */
    private static final int LONGEST_MILLIS = 30_000;

    private final InputDevice device;
    private final ScheduledExecutorService timer;
    private @Nullable Future<?> nextStep;
    private boolean closed;

    /** Tells a step that was cancelled too late from those of a replay of the same pattern. */
    private long generation;

    KernelMotor(InputDevice device, ScheduledExecutorService timer) {
        this.device = device;
        this.timer = timer;
    }

    @Override
    public synchronized void play(Vibration pattern) {
        forget();
        play(generation, pattern, 0, pattern.millis[0]);
    }

    @Override
    public synchronized void cancel() {
        forget();
        device.rumble(0, 0);
    }

    @Override
    public void silence() {
        cancel();
    }

    @Override
    public synchronized void close() {
        closed = true;
        forget();
    }

    private synchronized void play(long startedIn, Vibration pattern, int step, long millisLeft) {
        if (closed || startedIn != generation) {
            return;
        }
        int millis = (int) Math.min(millisLeft, LONGEST_MILLIS);
        device.rumble(pattern.amplitudes[step] * 0xffff / 0xff, millis);
        boolean ends = millis == millisLeft;
        int next = !ends ? step : step + 1 < pattern.millis.length ? step + 1 : pattern.repeatFrom;
        if (next >= 0) {
            long nextMillis = ends ? pattern.millis[next] : millisLeft - millis;
            nextStep = timer.schedule(() -> play(startedIn, pattern, next, nextMillis), millis, TimeUnit.MILLISECONDS);
        }
    }

    private void forget() {
        generation++;
        if (nextStep != null) {
            nextStep.cancel(false);
        }
    }
}
