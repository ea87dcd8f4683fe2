package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionV1;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A colour encoding that the compositor has accepted or proposed, ready for {@link SurfaceColor#set}. It never changes.
 * Whoever receives one closes it, on the dispatching thread; it closes with its {@link ColorManager} at the latest, and
 * can still be read after that.
 */
public final class ImageDescription implements AutoCloseable {
    private final WpImageDescriptionV1 proxy;
    private final long identity;
    private final @Nullable ColorParameters parameters;
    private final byte @Nullable [] iccProfile;

    ImageDescription(
            WpImageDescriptionV1 proxy,
            long identity,
            @Nullable ColorParameters parameters,
            byte @Nullable [] iccProfile) {
        this.proxy = proxy;
        this.identity = identity;
        this.parameters = parameters;
        this.iccProfile = iccProfile;
    }

    /**
     * Tells descriptions apart: two open ones of a connection with the same identity are the same. Version 1 of the
     * protocol has 32 bits of it, and may reuse the number of a description that has been closed.
     *
     * @return an unsigned number, never 0
     */
    public long identity() {
        return identity;
    }

    /** {@return the numbers, unless this is only an ICC profile, comes from a reference, or is one of the Windows encodings} */
    public Optional<ColorParameters> parameters() {
        return Optional.ofNullable(parameters);
    }

    /** {@return a copy of the ICC profile, if this has one} */
    public Optional<byte[]> iccProfile() {
        return Optional.ofNullable(iccProfile).map(byte[]::clone);
    }

    /** {@return the protocol object, which is ready} */
    public WpImageDescriptionV1 wpImageDescriptionV1() {
        return proxy;
    }

    /** {@return whether this description is closed} */
    public boolean isClosed() {
        return proxy.isClosed();
    }

    /** Lets go of it. Surfaces that it was set on keep it. Does nothing the second time. */
    @Override
    public void close() {
        proxy.close();
    }

    @Override
    public String toString() {
        return "ImageDescription[identity " + Long.toUnsignedString(identity)
                + (parameters == null ? "" : ", " + parameters)
                + (iccProfile == null ? "" : ", ICC profile of " + iccProfile.length + " bytes")
                + (isClosed() ? ", closed]" : "]");
    }
}
