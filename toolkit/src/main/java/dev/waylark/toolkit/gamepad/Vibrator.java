package dev.waylark.toolkit.gamepad;

import dev.waylark.WaylandException;
import dev.waylark.protocol.gaminginput.v2.ZcrGamepadVibratorV2;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A gamepad's motor. A compositor trusts a pattern's arrays, so they are checked here. */
final class Vibrator {
    /** At nine bytes each, these fill a message. */
    private static final int MOST_STEPS = 450;

    @Nullable
    ZcrGamepadVibratorV2 proxy;

    private boolean started;

    void play(long[] millis, int[] amplitudes, int repeatFrom) {
        int steps = millis.length;
        if (steps == 0 || steps > MOST_STEPS || amplitudes.length != steps) {
            throw new IllegalArgumentException("A pattern needs from 1 to " + MOST_STEPS
                    + " timings and as many amplitudes, but has " + steps + " and " + amplitudes.length);
        }
        if (repeatFrom < -1 || repeatFrom >= steps) {
            throw new IllegalArgumentException(
                    "repeatFrom must be from -1 to " + (steps - 1) + ", but is " + repeatFrom);
        }
        ByteBuffer timings = ByteBuffer.allocate(steps * Long.BYTES).order(ByteOrder.nativeOrder());
        ByteBuffer strengths = ByteBuffer.allocate(steps);
        for (int i = 0; i < steps; i++) {
            if (millis[i] < 0 || amplitudes[i] < 0 || amplitudes[i] > 255) {
                throw new IllegalArgumentException(
                        "A step needs a time of 0 or more and an amplitude from 0 to 255, but step " + i + " has "
                                + millis[i] + " and " + amplitudes[i]);
            }
            timings.putLong(millis[i]);
            strengths.put((byte) amplitudes[i]);
        }
        if (repeatFrom >= 0 && Arrays.stream(millis, repeatFrom, steps).allMatch(time -> time == 0)) {
            throw new IllegalArgumentException("The steps that repeat take no time. Lengthen one, or repeat from -1.");
        }
        if (proxy != null && !proxy.isClosed()) {
            proxy.vibrate(timings.flip(), strengths.flip(), repeatFrom);
            started = true;
        }
    }

    void cancel() {
        started = false;
        if (proxy != null && !proxy.isClosed()) {
            proxy.cancelVibration();
        }
    }

    /** A repeating pattern would outlive its protocol object. */
    void silence() {
        try {
            if (started) {
                cancel();
            }
        } catch (WaylandException connectionGone) {
            // Closing goes on, and the next call on the display reports the cause.
        }
    }

    void close() {
        if (proxy != null) {
            proxy.close();
        }
    }
}
