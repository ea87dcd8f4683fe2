package dev.waylark.toolkit.color;

import dev.waylark.Display;
import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Feature;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Primaries;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.TransferFunction;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionCreatorIccV1;
import dev.waylark.protocol.colormanagement.v1.WpImageDescriptionReferenceV1;
import dev.waylark.protocol.wayland.WlOutput;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.shm.SharedMemory;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import java.lang.foreign.MemorySegment;
import java.util.Collections;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;

/**
 * Tells the compositor what a surface's pixel values mean, and learns what the monitors can show.
 *
 * {@snippet :
 * ColorManager colors = ColorManager.open(toolkit);
 * SurfaceColor color = colors.surface(window);
 * if (colors.supports(hdr10)) {
 *     colors.create(hdr10).thenAccept(color::set);
 * }
 * }
 *
 * <p>It is used on the dispatching thread, and closes with its display at the latest. Opening one makes a roundtrip.
 * Once it is closed, what would send a request throws {@link IllegalStateException}. What the compositor has not
 * advertised is refused with {@link UnsupportedOperationException} before anything is sent.
 *
 * <p>A future completes on the dispatching thread. It fails with {@link ImageDescriptionException} if the compositor
 * declines, and with {@link IllegalStateException} if what was asked closes first.
 */
public final class ColorManager implements AutoCloseable {
    private static final int LARGEST_PROFILE = 32 << 20;

    final Scope scope = new Scope("ColorManager");
    final Capabilities capabilities;

    private final WpColorManagerV1 proxy;

    private ColorManager(WpColorManagerV1 proxy, Runnable roundtrip) {
        this.proxy = scope.endWith(proxy).own(proxy);
        this.capabilities = new Capabilities(proxy.version());
        proxy.setListener(capabilities);
        Extensions.greet(scope, roundtrip);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param toolkit whose loop delivers the events
     * @return the manager, with its capabilities known, or nothing if the compositor lacks the protocol
     */
    public static Optional<ColorManager> tryOpen(Toolkit toolkit) {
        return tryOpen(toolkit.display(), toolkit::roundtrip);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param display whose default queue delivers the events; it may be borrowed
     * @return the manager, with its capabilities known, or nothing if the compositor lacks the protocol
     */
    public static Optional<ColorManager> tryOpen(Display display) {
        return tryOpen(display, display::roundtrip);
    }

    /**
     * Opens one.
     *
     * @param toolkit whose loop delivers the events
     * @return the manager, with its capabilities known
     * @throws MissingGlobalException if the compositor lacks the protocol
     */
    public static ColorManager open(Toolkit toolkit) {
        return tryOpen(toolkit).orElseThrow(ColorManager::missing);
    }

    /**
     * Opens one.
     *
     * @param display whose default queue delivers the events; it may be borrowed
     * @return the manager, with its capabilities known
     * @throws MissingGlobalException if the compositor lacks the protocol
     */
    public static ColorManager open(Display display) {
        return tryOpen(display).orElseThrow(ColorManager::missing);
    }

    /** {@return the optional parts of the protocol that the compositor has, unmodifiable} */
    public Set<Feature> features() {
        return Collections.unmodifiableSet(capabilities.features);
    }

    /** {@return the ways in which the compositor can fit content to a monitor, unmodifiable} */
    public Set<RenderIntent> renderIntents() {
        return Collections.unmodifiableSet(capabilities.intents);
    }

    /** {@return the transfer functions that the compositor knows by name, unmodifiable} */
    public Set<TransferFunction> transferFunctions() {
        return Collections.unmodifiableSet(capabilities.functions);
    }

    /** {@return the primaries that the compositor knows by name, unmodifiable} */
    public Set<Primaries> primaries() {
        return Collections.unmodifiableSet(capabilities.primaries);
    }

    /**
     * Asks, without sending anything, whether {@link #create} would take some parameters.
     *
     * @param parameters what the content is
     * @return whether the compositor advertises all that they need; it may still decline the combination
     */
    public boolean supports(ColorParameters parameters) {
        return new ParameterPlan(capabilities, parameters).isPossible();
    }

    /**
     * Describes content by numbers.
     *
     * @param parameters what the content is
     * @return the description, which the caller closes
     * @throws UnsupportedOperationException unless the compositor {@link #supports} them; the message says what it lacks
     */
    public CompletableFuture<ImageDescription> create(ColorParameters parameters) {
        scope.requireOpen("create a description");
        return PendingDescription.ours(
                scope, new ParameterPlan(capabilities, parameters).send(proxy), parameters, null);
    }

    /**
     * Describes content by an ICC profile, which needs the feature {@code ICC_V2_V4}. The compositor declines all but
     * three-channel display and colour space profiles of version 2 or 4.
     *
     * @param profile the file's bytes, which are copied
     * @return the description, which the caller closes
     * @throws IllegalArgumentException if the profile is empty or larger than 32 MiB
     */
    public CompletableFuture<ImageDescription> createFromIcc(byte[] profile) {
        require(Feature.ICC_V2_V4);
        if (profile.length == 0 || profile.length > LARGEST_PROFILE) {
            throw new IllegalArgumentException(
                    "An ICC profile must have from 1 to " + LARGEST_PROFILE + " bytes, but has " + profile.length);
        }
        byte[] copy = profile.clone();
        try (SharedMemory file = SharedMemory.readOnlyCopyOf(MemorySegment.ofArray(copy))) {
            WpImageDescriptionCreatorIccV1 creator = proxy.createIccCreator();
            creator.setIccFile(file.fd(), 0, copy.length);
            return PendingDescription.ours(scope, creator.create(), null, copy);
        }
    }

    /**
     * Takes a description that another protocol has handed over as a reference. What it holds is not read, since only that
     * protocol can say whether asking is allowed.
     *
     * @param reference stays the caller's, and may be closed at once
     * @return the description, which the caller closes
     * @throws UnsupportedOperationException if the compositor has only version 1 of colour management
     */
    public CompletableFuture<ImageDescription> createFromReference(WpImageDescriptionReferenceV1 reference) {
        scope.requireOpen("create a description");
        return PendingDescription.ours(scope, proxy.getImageDescription(reference), null, null);
    }

    /**
     * Describes linear scRGB as Windows shows it, with 1.0 at 80 cd/m&sup2;. It needs the feature {@code WINDOWS_SCRGB}.
     *
     * @return the description, which the caller closes
     */
    public CompletableFuture<ImageDescription> createWindowsScrgb() {
        require(Feature.WINDOWS_SCRGB);
        return PendingDescription.ours(scope, proxy.createWindowsScrgb(), null, null);
    }

    /**
     * Describes BT.2020 with PQ as Windows shows it. It needs the feature {@code WINDOWS_BT2100}.
     *
     * @return the description, which the caller closes
     */
    public CompletableFuture<ImageDescription> createWindowsBt2100() {
        require(Feature.WINDOWS_BT2100);
        return PendingDescription.ours(scope, proxy.createWindowsBt2100(), null, null);
    }

    /**
     * Takes charge of a surface's colour.
     *
     * @param surface a window, popup or layer surface
     * @return its colour, which closes with the surface or this manager at the latest
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public SurfaceColor surface(AppSurface surface) {
        return surface(surface.wlSurface());
    }

    /**
     * Takes charge of a surface's colour.
     *
     * @param surface any surface of this display, such as one {@linkplain Display#borrow borrowed} from GLFW or SDL
     * @return its colour, which closes with the surface or this manager at the latest
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public SurfaceColor surface(WlSurface surface) {
        scope.requireOpen("manage a surface");
        Extensions.requireUsable(surface, proxy.display());
        return new SurfaceColor(this, surface);
    }

    /**
     * Follows a monitor's colour.
     *
     * @param output the monitor
     * @return its colour, which closes with the output or this manager at the latest
     * @throws IllegalStateException if the monitor has been removed
     */
    public OutputColor output(Output output) {
        return output(output.wlOutput());
    }

    /**
     * Follows a monitor's colour.
     *
     * @param output any output of this display, perhaps a borrowed one
     * @return its colour, which closes with the output or this manager at the latest
     * @throws IllegalStateException if the output is closed
     */
    public OutputColor output(WlOutput output) {
        scope.requireOpen("follow an output");
        Extensions.requireUsable(output, proxy.display());
        return new OutputColor(this, output);
    }

    /** {@return the protocol object; closing it closes this manager} */
    public WpColorManagerV1 wpColorManagerV1() {
        return proxy;
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Closes all that this manager made, so its surfaces lose their descriptions. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "ColorManager[version " + proxy.version() + ", " + features() + scope.suffix();
    }

    private void require(Feature feature) {
        scope.requireOpen("create a description");
        capabilities.require(feature);
    }

    private static Optional<ColorManager> tryOpen(Display display, Runnable roundtrip) {
        return display.tryBind(WpColorManagerV1.INTERFACE, 3).map(proxy -> new ColorManager(proxy, roundtrip));
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("colour management", WpColorManagerV1.INTERFACE);
    }
}
