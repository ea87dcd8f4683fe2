package dev.waylark.toolkit.color;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** Three primaries and a white point, as CIE 1931 xy coordinates to six decimals. Immutable, and equal if those are. */
public final class Chromaticities {
    private static final double UNIT = 1_000_000;

    /** In the wire's order and unit. */
    private final int[] millionths;

    /** A request that takes all eight. */
    interface Receiver {
        void accept(int redX, int redY, int greenX, int greenY, int blueX, int blueY, int whiteX, int whiteY);
    }

    Chromaticities(int... millionths) {
        this.millionths = millionths;
    }

    /**
     * Creates a set. Imaginary primaries, with coordinates outside 0 to 1, are allowed.
     *
     * @param redX the x of red
     * @param redY the y of red
     * @param greenX the x of green
     * @param greenY the y of green
     * @param blueX the x of blue
     * @param blueY the y of blue
     * @param whiteX the x of the white point
     * @param whiteY the y of the white point
     * @return the set, rounded
     * @throws IllegalArgumentException if a coordinate is not a number, or too large to send
     */
    public static Chromaticities of(
            double redX,
            double redY,
            double greenX,
            double greenY,
            double blueX,
            double blueY,
            double whiteX,
            double whiteY) {
        return new Chromaticities(DoubleStream.of(redX, redY, greenX, greenY, blueX, blueY, whiteX, whiteY)
                .mapToInt(Chromaticities::encode)
                .toArray());
    }

    /** {@return the x of red} */
    public double redX() {
        return millionths[0] / UNIT;
    }

    /** {@return the y of red} */
    public double redY() {
        return millionths[1] / UNIT;
    }

    /** {@return the x of green} */
    public double greenX() {
        return millionths[2] / UNIT;
    }

    /** {@return the y of green} */
    public double greenY() {
        return millionths[3] / UNIT;
    }

    /** {@return the x of blue} */
    public double blueX() {
        return millionths[4] / UNIT;
    }

    /** {@return the y of blue} */
    public double blueY() {
        return millionths[5] / UNIT;
    }

    /** {@return the x of the white point} */
    public double whiteX() {
        return millionths[6] / UNIT;
    }

    /** {@return the y of the white point} */
    public double whiteY() {
        return millionths[7] / UNIT;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chromaticities that && Arrays.equals(millionths, that.millionths);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(millionths);
    }

    @Override
    public String toString() {
        return "Chromaticities[red " + redX() + "," + redY() + ", green " + greenX() + "," + greenY() + ", blue "
                + blueX() + "," + blueY() + ", white " + whiteX() + "," + whiteY() + "]";
    }

    void sendTo(Receiver request) {
        int[] m = millionths;
        request.accept(m[0], m[1], m[2], m[3], m[4], m[5], m[6], m[7]);
    }

    private static int encode(double coordinate) {
        if (Double.isNaN(coordinate) || Math.abs(coordinate) * UNIT > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("A chromaticity must be from -2147 to 2147, but is " + coordinate);
        }
        return (int) Math.round(coordinate * UNIT);
    }
}
