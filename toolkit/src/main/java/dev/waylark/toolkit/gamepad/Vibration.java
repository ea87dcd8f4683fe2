package dev.waylark.toolkit.gamepad;

import java.util.Arrays;

/** A pattern of vibration. A compositor trusts its arrays, so they are checked here. */
final class Vibration {
    /** At nine bytes each, these fill a message. */
    private static final int MOST_STEPS = 450;

    final long[] millis;
    final int[] amplitudes;
    final int repeatFrom;

    Vibration(long[] stepMillis, int[] stepAmplitudes, int repeatFrom) {
        millis = stepMillis.clone();
        amplitudes = stepAmplitudes.clone();
        this.repeatFrom = repeatFrom;
        int steps = millis.length;
        if (steps == 0 || steps > MOST_STEPS || amplitudes.length != steps) {
            throw new IllegalArgumentException("A pattern needs from 1 to " + MOST_STEPS
                    + " timings and as many amplitudes, but has " + steps + " and " + amplitudes.length);
        }
        if (repeatFrom < -1 || repeatFrom >= steps) {
            throw new IllegalArgumentException(
                    "repeatFrom must be from -1 to " + (steps - 1) + ", but is " + repeatFrom);
        }
        for (int i = 0; i < steps; i++) {
            if (millis[i] < 0 || amplitudes[i] < 0 || amplitudes[i] > 255) {
                throw new IllegalArgumentException(
                        "A step needs a time of 0 or more and an amplitude from 0 to 255, but step " + i + " has "
                                + millis[i] + " and " + amplitudes[i]);
            }
        }
        if (repeatFrom >= 0 && Arrays.stream(millis, repeatFrom, steps).allMatch(time -> time == 0)) {
            throw new IllegalArgumentException("The steps that repeat take no time. Lengthen one, or repeat from -1.");
        }
    }
}
