package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import org.jspecify.annotations.Nullable;

/**
 * A range of light and its reference white, as the wire rounds them: the minimum to four decimals and the others to
 * whole nits. A mastering range has no reference, and repeats its maximum there.
 */
record Luminances(double min, double max, double reference) {
    /** The protocol's minimums and exponents count in parts of this many. */
    static final double FINE = 10_000;

    private static final double PQ_SWING = 10_000;
    private static final double MOST = 0xffff_ffffL;

    /** Rounds first and compares after, as the compositor will. */
    static Luminances of(double min, double max, double reference) {
        Luminances rounded = new Luminances(round(min, FINE), round(max, 1), round(reference, 1));
        if (rounded.max <= rounded.min || rounded.reference <= rounded.min) {
            throw new IllegalArgumentException("A maximum or reference luminance must exceed the minimum of "
                    + rounded.min + " cd/m2 once it is rounded to a whole number, but is "
                    + (rounded.max <= rounded.min ? max : reference));
        }
        return rounded;
    }

    static Luminances decode(int min, int max, int reference) {
        return new Luminances(Integer.toUnsignedLong(min) / FINE, (double) Integer.toUnsignedLong(max), (double)
                Integer.toUnsignedLong(reference));
    }

    /** What holds when a description names none. */
    static Luminances impliedBy(@Nullable TransferFunction function) {
        return switch (function == null ? 0 : function.value()) {
            case TransferFunction.BT1886_VALUE -> new Luminances(0.01, 100, 100);
            case TransferFunction.ST2084_PQ_VALUE -> new Luminances(0.005, PQ_SWING, 203);
            case TransferFunction.HLG_VALUE -> new Luminances(0.005, 1000, 203);
            default -> new Luminances(0.2, 80, 80);
        };
    }

    static double round(double nits, double parts) {
        if (!(nits >= 0 && nits * parts <= MOST)) {
            throw new IllegalArgumentException(
                    "A luminance must be from 0 to " + (long) (MOST / parts) + " cd/m2, but is " + nits);
        }
        return Math.round(nits * parts) / parts;
    }

    /** The bits of an unsigned argument. */
    static int encode(double value) {
        return (int) Math.round(value);
    }

    /** PQ spans a fixed range above its minimum, whatever maximum is given. */
    Luminances under(@Nullable TransferFunction function) {
        return TransferFunction.ST2084_PQ.equals(function)
                ? new Luminances(min, Math.floor(min + PQ_SWING), reference)
                : this;
    }

    Luminances range() {
        return new Luminances(min, max, max);
    }
}
