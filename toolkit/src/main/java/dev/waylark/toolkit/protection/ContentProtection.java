package dev.waylark.toolkit.protection;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.secureoutput.v1.ZcrSecureOutputV1;
import dev.waylark.protocol.secureoutput.v1.ZcrSecurityV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.westoncontentprotection.WestonContentProtection;
import dev.waylark.protocol.westoncontentprotection.WestonProtectedSurface;
import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.internal.event.Listeners;
import dev.waylark.toolkit.internal.extension.Extensions;
import dev.waylark.toolkit.internal.extension.Scope;
import dev.waylark.toolkit.internal.extension.Submissions;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Asks that a surface be shown over HDCP, and be kept from screenshots and unprotected monitors. It uses Weston's
 * content protection, or else Chromium's secure output, and is only as trustworthy as the compositor.
 *
 * {@snippet :
 * ContentProtection protection = ContentProtection.open(window);
 * protection.setType(WestonProtectedSurface.Type.HDCP_0);
 * protection.setEnforced(true);
 * }
 *
 * <p>It never commits: a change applies with the next frame. It is used on the thread that dispatches the surface's
 * queue, and closes with the surface at the latest; then what would change it throws {@link IllegalStateException}.
 */
public final class ContentProtection implements AutoCloseable {
    private final Scope scope = new Scope("ContentProtection");
    private final Listeners<ContentProtectionListener> listeners = new Listeners<>();
    private final WlSurface surface;
    private final @Nullable WestonLink weston;
    private @Nullable ZcrSecureOutputV1 secureOutput;
    private @Nullable ZcrSecurityV1 security;
    private WestonProtectedSurface.Type type = WestonProtectedSurface.Type.UNPROTECTED;
    private boolean enforced;

    private ContentProtection(WlSurface surface, @Nullable AppSurface presenter, @Nullable WestonLink weston) {
        this.surface = surface;
        this.weston = weston;
        scope.endWithAlone(surface).onClose(listeners::clear);
        if (weston != null) {
            weston.follow(() -> listeners.fire(ContentProtectionListener::statusChanged, this));
            scope.onClose(weston::release);
            Submissions.follow(presenter, scope, weston::beforeFrame);
        } else {
            secureOutput = scope.own(surface.queue().bind(ZcrSecureOutputV1.INTERFACE, 1));
        }
    }

    /**
     * Opens one if the compositor can.
     *
     * @param surface a window, popup or layer surface
     * @return its protection, with nothing asked for yet, or nothing if the compositor lacks both protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static Optional<ContentProtection> tryOpen(AppSurface surface) {
        return tryOpen(surface.wlSurface(), surface);
    }

    /**
     * Opens one if the compositor can.
     *
     * @param surface any surface, perhaps a borrowed one
     * @return its protection, with nothing asked for yet, or nothing if the compositor lacks both protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static Optional<ContentProtection> tryOpen(WlSurface surface) {
        return tryOpen(surface, null);
    }

    /**
     * Opens one.
     *
     * @param surface a window, popup or layer surface
     * @return its protection, with nothing asked for yet
     * @throws MissingGlobalException if the compositor lacks both protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static ContentProtection open(AppSurface surface) {
        return tryOpen(surface).orElseThrow(ContentProtection::missing);
    }

    /**
     * Opens one.
     *
     * @param surface any surface, perhaps a borrowed one
     * @return its protection, with nothing asked for yet
     * @throws MissingGlobalException if the compositor lacks both protocols
     * @throws IllegalStateException if the surface is closed, or already has one
     */
    public static ContentProtection open(WlSurface surface) {
        return tryOpen(surface).orElseThrow(ContentProtection::missing);
    }

    /**
     * Asks whether a level can be requested, which does not mean that it will be reached. Chromium's protocol has no
     * levels, so its secure output stands for the lowest, and it cannot be asked for {@code HDCP_1}.
     *
     * @param level the level
     * @return whether {@link #setType} takes it
     */
    public boolean supports(WestonProtectedSurface.Type level) {
        return level.isKnown() && (weston != null || !level.equals(WestonProtectedSurface.Type.HDCP_1));
    }

    /**
     * Sets the least protection with which a monitor counts as secure.
     *
     * @param level {@code HDCP_0}, the stricter {@code HDCP_1}, or {@code UNPROTECTED}
     * @throws IllegalArgumentException if the protocol has no such level
     * @throws UnsupportedOperationException if the compositor cannot be {@linkplain #supports asked for it}
     */
    public void setType(WestonProtectedSurface.Type level) {
        scope.requireOpen("change the protection");
        if (!level.isKnown()) {
            throw new IllegalArgumentException(
                    level + " is no level of protection. Use one of WestonProtectedSurface.Type's constants.");
        }
        if (!supports(level)) {
            throw new UnsupportedOperationException(
                    "This compositor's zcr_secure_output_v1 cannot be asked for " + level + ". Ask supports() first.");
        }
        type = level;
        if (weston != null) {
            weston.proxy().setType(level);
        }
        updateSecurity();
    }

    /** {@return the level asked for} */
    public WestonProtectedSurface.Type type() {
        return type;
    }

    /**
     * Chooses who deals with a monitor that is not secure.
     *
     * @param on true to have the compositor censor the surface there and in screenshots; false to have it show the
     *     surface everywhere and report the {@link #status()}, so that the program can lower its quality
     */
    public void setEnforced(boolean on) {
        scope.requireOpen("change the protection");
        if (on == enforced) {
            return;
        }
        enforced = on;
        if (weston != null) {
            weston.setEnforced(on);
        }
        updateSecurity();
    }

    /** {@return whether the compositor is asked to censor the surface where it is not secure} */
    public boolean isEnforced() {
        return enforced;
    }

    /**
     * Gives the protection in effect: the lowest among the monitors that show the surface. It may never reach the level
     * asked for, so do not wait for that without a bound.
     *
     * @return the level, which is {@code UNPROTECTED} until the compositor says otherwise; or nothing where none is
     *     reported: during enforcement, with Chromium's protocol, and after closing
     */
    public Optional<WestonProtectedSurface.Type> status() {
        return weston == null || enforced || isClosed() ? Optional.empty() : Optional.of(weston.status());
    }

    /** {@return whether content of the {@link #type()} is safe to show: it is enforced, or the status reaches it} */
    public boolean isSatisfied() {
        WestonProtectedSurface.Type status = status().orElse(WestonProtectedSurface.Type.UNPROTECTED);
        return type.equals(WestonProtectedSurface.Type.UNPROTECTED)
                || (!isClosed()
                        && (enforced || status.equals(type) || status.equals(WestonProtectedSurface.Type.HDCP_1)));
    }

    /**
     * Follows the status from now on.
     *
     * @param listener joins any others
     */
    public void addListener(ContentProtectionListener listener) {
        listeners.add(listener);
    }

    /**
     * Stops following the status.
     *
     * @param listener ignored if it was not added
     */
    public void removeListener(ContentProtectionListener listener) {
        listeners.remove(listener);
    }

    /** {@return the protocol object, if the compositor has Weston's protocol; it stays open as long as the surface} */
    public Optional<WestonProtectedSurface> westonProtectedSurface() {
        return Optional.ofNullable(weston).map(WestonLink::proxy);
    }

    /** {@return the protocol object, while a level is enforced through Chromium's protocol} */
    public Optional<ZcrSecurityV1> zcrSecurityV1() {
        return Optional.ofNullable(security);
    }

    /** {@return whether this is closed} */
    public boolean isClosed() {
        return scope.isClosed();
    }

    /** Gives up the protection from the next frame on. Does nothing the second time. */
    @Override
    public void close() {
        scope.close();
    }

    @Override
    public String toString() {
        return "ContentProtection[" + type + (enforced ? ", enforced" : ", relaxed") + ", status "
                + status().map(WestonProtectedSurface.Type::toString).orElse("not reported") + scope.suffix();
    }

    /** Chromium's flag cannot be cleared, only destroyed with its object. */
    private void updateSecurity() {
        boolean wanted = enforced && !type.equals(WestonProtectedSurface.Type.UNPROTECTED);
        if (wanted && secureOutput != null && security == null) {
            security = scope.own(secureOutput.getSecurity(surface));
            security.onlyVisibleOnSecureOutput();
        } else if (!wanted && security != null) {
            security.close();
            security = null;
        }
    }

    private static Optional<ContentProtection> tryOpen(WlSurface surface, @Nullable AppSurface presenter) {
        if (Extensions.offered(surface.display(), WestonContentProtection.INTERFACE)) {
            return Optional.of(new ContentProtection(surface, presenter, WestonLink.of(surface)));
        }
        return Extensions.offered(surface.display(), ZcrSecureOutputV1.INTERFACE)
                ? Optional.of(new ContentProtection(surface, presenter, null))
                : Optional.empty();
    }

    private static MissingGlobalException missing() {
        return Extensions.missing("content protection", WestonContentProtection.INTERFACE, ZcrSecureOutputV1.INTERFACE);
    }
}
