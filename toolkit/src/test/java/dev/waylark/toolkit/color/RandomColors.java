package dev.waylark.toolkit.color;

import java.util.List;
import java.util.Random;

/** Parameters that the builder takes, drawn from the numbers at which compositors set their limits. */
final class RandomColors {
    private static final List<Double> DARK = List.of(0.0, 0.0001, 0.005, 0.2, 0.9999, 50.0);
    private static final List<Double> BRIGHT = List.of(51.0, 80.0, 203.0, 1000.0, 1e4, 10_001.0, 1e6, 4e9);
    private static final List<Chromaticities> GAMUTS = List.of(
            Chromaticities.of(0.64, 0.33, 0.3, 0.6, 0.15, 0.06, 0.3127, 0.329),
            Chromaticities.of(0.7347, 0.2653, 0, 1, 0.0001, -0.077, 0.32168, 0.33767),
            Chromaticities.of(0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3, 0.3));

    private RandomColors() {}

    static ColorParameters next(Random random, ColorManager colors) {
        ColorParameters.Builder builder = ColorParameters.builder()
                .primaries(any(random, List.copyOf(colors.primaries())))
                .transferFunction(any(random, List.copyOf(colors.transferFunctions())));
        double peak = any(random, BRIGHT);
        List<Runnable> refinements = List.of(
                () -> builder.chromaticities(any(random, GAMUTS)),
                () -> builder.transferExponent(any(random, List.of(1.0, 2.2, 10.0))),
                () -> builder.luminances(any(random, DARK), any(random, BRIGHT), any(random, BRIGHT)),
                () -> builder.masteringChromaticities(any(random, GAMUTS)),
                () -> builder.masteringLuminances(any(random, DARK), any(random, BRIGHT)),
                () -> builder.maxContentLightLevel(peak),
                () -> builder.maxFrameAverageLightLevel(Math.min(peak, any(random, BRIGHT))));
        refinements.stream().filter(_ -> random.nextInt(3) == 0).forEach(Runnable::run);
        return builder.build();
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
