package dev.waylark.toolkit.color;

import dev.waylark.protocol.colormanagement.v1.WpColorManagementSurfaceFeedbackV1;
import dev.waylark.protocol.colormanagement.v1.WpColorManagementSurfaceV1;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.Feature;
import dev.waylark.protocol.colormanagement.v1.WpColorManagerV1.RenderIntent;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/**
 * What one surface's pixels mean, and what the compositor would like them to mean. It never commits: a change applies
 * with the next frame, whoever presents that. Threads, futures and failures are as for {@link ColorManager}.
 *
 * <p>A surface can be described by one party only, and a second ends the connection. So do not {@link #set} a
 * description while a driver or the surface's owner does: give a Vulkan swapchain
 * {@code VK_COLOR_SPACE_PASS_THROUGH_EXT}. Reading the {@link #preferred()} one is always safe.
 */
public final class SurfaceColor implements AutoCloseable {
    private final Scope scope = new Scope("SurfaceColor");
    private final Listeners<SurfaceColorListener> listeners = new Listeners<>();
    private final ColorManager manager;
    private final WlSurface surface;
    private final WpColorManagementSurfaceFeedbackV1 feedback;

    /** Exists only while a description is set, which leaves the place free for a driver otherwise. */
    private @Nullable WpColorManagementSurfaceV1 extension;

    private final class Events implements WpColorManagementSurfaceFeedbackV1.Listener {
        @Override
        @SuppressWarnings("deprecation") // Version 1 sends nothing else.
        public void preferredChanged(int low) {
            preferredChanged2(0, low);
        }

        @Override
        public void preferredChanged2(int high, int low) {
            long identity = Extensions.join(high, low);
            listeners.fire((listener, color) -> listener.preferredChanged(color, identity), SurfaceColor.this);
        }
    }

    SurfaceColor(ColorManager manager, WlSurface surface) {
        this.manager = manager;
        this.surface = surface;
        scope.endWithAlone(surface).endWith(manager.wpColorManagerV1()).onClose(listeners::clear);
        feedback = scope.own(manager.wpColorManagerV1().getSurfaceFeedback(surface));
        feedback.setListener(new Events());
    }

    /**
     * Describes the frames from the next one on, with the perceptual intent, which every compositor has.
     *
     * @param description what the pixels mean; it may be closed at once
     */
    public void set(ImageDescription description) {
        set(description, RenderIntent.PERCEPTUAL);
    }

    /**
     * Describes the frames from the next one on.
     *
     * @param description what the pixels mean; it may be closed at once
     * @param intent one of {@link ColorManager#renderIntents()}
     * @throws IllegalStateException if the description is closed
     */
    public void set(ImageDescription description, RenderIntent intent) {
        scope.requireOpen("set a description");
        Extensions.requireUsable(description.wpImageDescriptionV1(), surface.display());
        if (!manager.renderIntents().contains(intent)) {
            throw new UnsupportedOperationException(
                    Capabilities.lacks("render intent", intent, manager.renderIntents()));
        }
        if (extension == null) {
            extension = scope.own(manager.wpColorManagerV1().getSurface(surface));
        }
        extension.setImageDescription(description.wpImageDescriptionV1(), intent);
    }

    /** Leaves the frames from the next one on undescribed, which usually means sRGB. */
    public void unset() {
        scope.requireOpen("unset the description");
        if (extension != null) {
            extension.close();
            extension = null;
        }
    }

    /**
     * Asks which encoding the compositor would show best now. Its mastering luminances are the ones to tone-map to.
     *
     * @return the description, with its parameters or ICC profile, which the caller closes
     */
    public CompletableFuture<ImageDescription> preferred() {
        scope.requireOpen("ask for a description");
        return PendingDescription.theirs(manager.scope, scope, feedback.getPreferred());
    }

    /**
     * As {@link #preferred()}, for a program that reads no ICC profiles. It needs the feature {@code PARAMETRIC}.
     *
     * @return the description, with its parameters, which the caller closes
     */
    public CompletableFuture<ImageDescription> preferredParametric() {
        scope.requireOpen("ask for a description");
        manager.capabilities.require(Feature.PARAMETRIC);
        return PendingDescription.theirs(manager.scope, scope, feedback.getPreferredParametric());
    }

    /**
     * Follows the preferred description from now on.
     *
     * @param listener joins any others
     */
    public void addListener(SurfaceColorListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the preferred description.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(SurfaceColorListener listener) {
        listeners.remove(listener);
    }

    /** {@return the surface} */
    public WlSurface wlSurface() {
        return surface;
    }

    /** {@return the protocol object that carries the description, while one is set} */
    public Optional<WpColorManagementSurfaceV1> wpColorManagementSurfaceV1() {
        return Optional.ofNullable(extension);
    }

    /** {@return the protocol object that reports the preferred description} */
    public WpColorManagementSurfaceFeedbackV1 wpColorManagementSurfaceFeedbackV1() {
        return feedback;
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Unsets the description and stops listening. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "SurfaceColor[" + surface + (extension == null ? ", undescribed" : ", described") + scope.suffix();
    }
}
