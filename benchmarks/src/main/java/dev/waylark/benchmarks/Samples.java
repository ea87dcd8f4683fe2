package dev.waylark.benchmarks;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One number from each round. */
final class Samples {
    private final double[] values;

    Samples(double... values) {
        this.values = values.clone();
    }

    /** Round by round, so that what slowed a whole round cancels out. */
    Samples dividedBy(Samples other) {
        return new Samples(IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] / other.values[i])
                .toArray());
    }

    double median() {
        return quantile(0.5);
    }

    /** Interpolates between the two nearest rounds. */
    double quantile(double fraction) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double position = fraction * (sorted.length - 1);
        double below = sorted[(int) Math.floor(position)];
        return below + (sorted[(int) Math.ceil(position)] - below) * (position - Math.floor(position));
    }
}
