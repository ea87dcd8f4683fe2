package dev.waylark.toolkit.color;

import dev.waylark.WaylandException;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionV1;

/** The compositor could not make an {@link ImageDescription}. The connection stays usable. */
public final class ImageDescriptionException extends WaylandException {
    private static final long serialVersionUID = 1L;

    /** The reason's number on the wire. */
    private final int reason;

    ImageDescriptionException(WpImageDescriptionV1.Cause reason, String explanation) {
        super("The compositor could not make an image description (" + reason + "): " + explanation);
        this.reason = reason.value();
    }

    /** {@return the kind of failure; the message has the compositor's own words} */
    public WpImageDescriptionV1.Cause reason() {
        return WpImageDescriptionV1.Cause.of(reason);
    }
}
