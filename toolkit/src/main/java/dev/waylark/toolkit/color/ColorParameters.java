package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What pixel values mean, by numbers: primaries, a transfer function, luminances and HDR metadata. Luminances are in
 * cd/m&sup2; (nits); minimums keep four decimals and the others none. Immutable, and equal if every accessor agrees.
 *
 * {@snippet :
 * ColorParameters hdr10 = ColorParameters.builder()
 *         .primaries(Primaries.BT2020)
 *         .transferFunction(TransferFunction.ST2084_PQ)
 *         .maxContentLightLevel(1000)
 *         .build();
 * }
 */
public final class ColorParameters {
    /** A private copy, which never changes. */
    final Builder given;

    ColorParameters(Builder builder) {
        given = new Builder(builder);
    }

    /** {@return a builder with nothing set} */
    public static Builder builder() {
        return new Builder();
    }

    /** {@return a builder that starts from these parameters} */
    public Builder toBuilder() {
        return new Builder(given);
    }

    /** {@return the name of the primaries, if they have one} */
    public Optional<Primaries> primaries() {
        return Optional.ofNullable(given.primaries);
    }

    /** {@return the primaries as coordinates; a compositor's description has them even when it also names them} */
    public Optional<Chromaticities> chromaticities() {
        return Optional.ofNullable(given.chromaticities);
    }

    /** {@return the name of the transfer function, if it has one} */
    public Optional<TransferFunction> transferFunction() {
        return Optional.ofNullable(given.function);
    }

    /** {@return the exponent, if the transfer function is given as a pure power curve} */
    public OptionalDouble transferExponent() {
        return unlessZero(given.exponent);
    }

    /** {@return the luminance of black, which the transfer function implies unless it was set} */
    public double minLuminance() {
        return luminances().min();
    }

    /** {@return the luminance of the largest nominal value, which the transfer function implies unless it was set} */
    public double maxLuminance() {
        return luminances().max();
    }

    /** {@return the luminance of ordinary white, which the transfer function implies unless it was set} */
    public double referenceLuminance() {
        return luminances().reference();
    }

    /** {@return the gamut that the content keeps to or the monitor can show, if given; else it is the primaries'} */
    public Optional<Chromaticities> masteringChromaticities() {
        return Optional.ofNullable(given.masteringChromaticities);
    }

    /** {@return the darkest that the mastering display or the monitor shows; {@link #minLuminance()} unless set} */
    public double masteringMinLuminance() {
        return mastering().min();
    }

    /** {@return the brightest that the mastering display or the monitor shows; {@link #maxLuminance()} unless set} */
    public double masteringMaxLuminance() {
        return mastering().max();
    }

    /** {@return the brightest pixel (MaxCLL), if known} */
    public OptionalDouble maxContentLightLevel() {
        return unlessZero(given.maxCll);
    }

    /** {@return the brightest frame's average (MaxFALL), if known} */
    public OptionalDouble maxFrameAverageLightLevel() {
        return unlessZero(given.maxFall);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ColorParameters that && values().equals(that.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    @Override
    public String toString() {
        return "ColorParameters[" + (given.primaries != null ? given.primaries : given.chromaticities) + ", "
                + (given.function != null ? given.function : "power " + given.exponent) + ", "
                + minLuminance() + " to " + maxLuminance() + " cd/m2, white " + referenceLuminance()
                + (given.mastering == null
                        ? ""
                        : ", mastered " + masteringMinLuminance() + " to " + masteringMaxLuminance())
                + (given.maxCll == 0 ? "" : ", MaxCLL " + given.maxCll)
                + (given.maxFall == 0 ? "" : ", MaxFALL " + given.maxFall) + "]";
    }

    Luminances luminances() {
        return given.luminances == null ? Luminances.impliedBy(given.function) : given.luminances.under(given.function);
    }

    Luminances mastering() {
        return given.mastering == null ? luminances().range() : given.mastering;
    }

    private List<Object> values() {
        return Arrays.asList(
                primaries(),
                chromaticities(),
                transferFunction(),
                given.exponent,
                luminances(),
                masteringChromaticities(),
                mastering(),
                given.maxCll,
                given.maxFall);
    }

    private static OptionalDouble unlessZero(double value) {
        return value == 0 ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /**
     * Collects parameters, on one thread. Primaries and a transfer function are required, and a later choice replaces
     * an earlier one. A number that no compositor would take is refused with {@link IllegalArgumentException}.
     */
    public static final class Builder {
        @Nullable
        Primaries primaries;

        @Nullable
        Chromaticities chromaticities;

        @Nullable
        TransferFunction function;

        double exponent;

        @Nullable
        Luminances luminances;

        @Nullable
        Chromaticities masteringChromaticities;

        @Nullable
        Luminances mastering;

        double maxCll;
        double maxFall;

        private Builder() {}

        private Builder(Builder other) {
            primaries = other.primaries;
            chromaticities = other.chromaticities;
            function = other.function;
            exponent = other.exponent;
            luminances = other.luminances;
            masteringChromaticities = other.masteringChromaticities;
            mastering = other.mastering;
            maxCll = other.maxCll;
            maxFall = other.maxFall;
        }

        /**
         * Names the primaries.
         *
         * @param name one of {@link ColorManager#primaries()}
         * @return this
         */
        public Builder primaries(Primaries name) {
            primaries = Objects.requireNonNull(name, "name");
            chromaticities = null;
            return this;
        }

        /**
         * Gives the primaries as coordinates, which needs the feature {@code SET_PRIMARIES}.
         *
         * @param coordinates the primaries and the white point
         * @return this
         */
        public Builder chromaticities(Chromaticities coordinates) {
            chromaticities = Objects.requireNonNull(coordinates, "coordinates");
            primaries = null;
            return this;
        }

        /**
         * Names the transfer function.
         *
         * @param name one of {@link ColorManager#transferFunctions()}
         * @return this
         */
        public Builder transferFunction(TransferFunction name) {
            function = Objects.requireNonNull(name, "name");
            exponent = 0;
            return this;
        }

        /**
         * Makes the transfer function a power curve, which needs the feature {@code SET_TF_POWER}.
         *
         * @param gamma from 1 to 10, kept to four decimals
         * @return this
         */
        public Builder transferExponent(double gamma) {
            if (!(gamma >= 1 && gamma <= 10)) {
                throw new IllegalArgumentException("An exponent must be from 1 to 10, but is " + gamma);
            }
            exponent = Luminances.round(gamma, Luminances.FINE);
            function = null;
            return this;
        }

        /**
         * Replaces the luminances that the transfer function implies, which needs the feature {@code SET_LUMINANCES}.
         *
         * @param min of black
         * @param max of the largest nominal value, above the minimum; with PQ it becomes 10,000 above
         * @param reference of ordinary white, above the minimum; one above the maximum also needs the feature
         *     {@code EXTENDED_TARGET_VOLUME}
         * @return this
         */
        public Builder luminances(double min, double max, double reference) {
            luminances = Luminances.of(min, max, reference);
            return this;
        }

        /**
         * Gives the mastering display's gamut, which needs the feature {@code SET_MASTERING_DISPLAY_PRIMARIES}. One
         * wider than the primaries may fail without {@code EXTENDED_TARGET_VOLUME}.
         *
         * @param coordinates its primaries and white point
         * @return this
         */
        public Builder masteringChromaticities(Chromaticities coordinates) {
            masteringChromaticities = Objects.requireNonNull(coordinates, "coordinates");
            return this;
        }

        /**
         * Gives the mastering display's range, which needs the feature {@code SET_MASTERING_DISPLAY_PRIMARIES}.
         *
         * @param min its darkest
         * @param max its brightest, above the minimum
         * @return this
         */
        public Builder masteringLuminances(double min, double max) {
            mastering = Luminances.of(min, max, max);
            return this;
        }

        /**
         * Gives the brightest pixel (MaxCLL).
         *
         * @param nits its luminance, or 0 for unknown, as in video metadata
         * @return this
         */
        public Builder maxContentLightLevel(double nits) {
            maxCll = Luminances.round(nits, 1);
            return this;
        }

        /**
         * Gives the brightest frame's average (MaxFALL).
         *
         * @param nits its luminance, or 0 for unknown, as in video metadata
         * @return this
         */
        public Builder maxFrameAverageLightLevel(double nits) {
            maxFall = Luminances.round(nits, 1);
            return this;
        }

        /**
         * Finishes.
         *
         * @return the parameters
         * @throws IllegalStateException if the primaries or the transfer function are missing, or MaxFALL exceeds MaxCLL
         */
        public ColorParameters build() {
            String flaw = flaw();
            if (flaw != null) {
                throw new IllegalStateException(flaw);
            }
            return new ColorParameters(this);
        }

        @Override
        public String toString() {
            return "Builder of " + new ColorParameters(this);
        }

        boolean isComplete() {
            return (primaries != null || chromaticities != null) && (function != null || exponent != 0);
        }

        @Nullable
        String flaw() {
            if (!isComplete()) {
                return "Colour parameters need both primaries and a transfer function";
            }
            return maxCll != 0 && maxFall > maxCll
                    ? "MaxFALL (" + maxFall + ") cannot exceed MaxCLL (" + maxCll + ")"
                    : null;
        }
    }
}
