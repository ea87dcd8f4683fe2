package dev.waylark.toolkit.color;

import static java.lang.foreign.ValueLayout.JAVA_BYTE;

import dev.waylark.Fd;
import dev.waylark.WaylandException;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionInfoV1;
import java.lang.foreign.Arena;
import org.jspecify.annotations.Nullable;

/** Turns what the compositor says of a description into real units. It reports, so it takes odd values as they are. */
final class InformationReader implements WpImageDescriptionInfoV1.Listener {
    private final PendingDescription description;
    private final ColorParameters.Builder read = ColorParameters.builder();
    private byte @Nullable [] profile;

    InformationReader(PendingDescription description) {
        this.description = description;
    }

    @Override
    public void iccFile(Fd icc, int size) {
        try (Arena arena = Arena.ofConfined()) {
            profile = icc.map(size, arena).toArray(JAVA_BYTE);
        } catch (IllegalArgumentException | WaylandException unreadable) {
            description.fail(new WaylandException(
                    "The compositor's ICC profile cannot be read: " + unreadable.getMessage(), unreadable));
        }
    }

    @Override
    public void primaries(int rx, int ry, int gx, int gy, int bx, int by, int wx, int wy) {
        read.chromaticities = new Chromaticities(rx, ry, gx, gy, bx, by, wx, wy);
    }

    @Override
    public void primariesNamed(Primaries name) {
        read.primaries = name;
    }

    @Override
    public void tfPower(int exponent) {
        read.exponent = Integer.toUnsignedLong(exponent) / Luminances.FINE;
    }

    @Override
    public void tfNamed(TransferFunction name) {
        read.function = name;
    }

    @Override
    public void luminances(int min, int max, int reference) {
        read.luminances = Luminances.decode(min, max, reference);
    }

    @Override
    public void targetPrimaries(int rx, int ry, int gx, int gy, int bx, int by, int wx, int wy) {
        read.masteringChromaticities = new Chromaticities(rx, ry, gx, gy, bx, by, wx, wy);
    }

    @Override
    public void targetLuminance(int min, int max) {
        read.mastering = Luminances.decode(min, max, max);
    }

    @Override
    public void targetMaxCll(int nits) {
        read.maxCll = (double) Integer.toUnsignedLong(nits);
    }

    @Override
    public void targetMaxFall(int nits) {
        read.maxFall = (double) Integer.toUnsignedLong(nits);
    }

    @Override
    public void done() {
        description.deliver(read.isComplete() ? new ColorParameters(read) : null, profile);
    }
}
