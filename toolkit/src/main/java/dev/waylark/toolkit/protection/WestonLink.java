package dev.waylark.toolkit.protection;

import dev.waylark.WaylandException;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.westoncontentprotection.WestonContentProtection;
import dev.waylark.protocol.westoncontentprotection.WestonProtectedSurface;
import dev.waylark.toolkit.internal.extension.Scope;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A surface's one {@code weston_protected_surface}, and what Weston last said through it. Weston does not let go of the
 * object when it is destroyed, and ends the connection at a second one, so it lasts as long as the surface and serves
 * each {@link ContentProtection} in turn.
 */
final class WestonLink implements WestonProtectedSurface.Listener {
    /** Displays on different threads share it. */
    private static final Map<WlSurface, WestonLink> LINKS = Collections.synchronizedMap(new IdentityHashMap<>());

    private final WestonProtectedSurface proxy;
    private WestonProtectedSurface.Type status = WestonProtectedSurface.Type.UNPROTECTED;
    private @Nullable Runnable onChange;
    private boolean enforced;

    /** Whether a frame has applied the enforcement. From then on Weston keeps changes of the status to itself. */
    private boolean silenced;

    private WestonLink(WlSurface surface) {
        Scope scope = new Scope("WestonLink").endWith(surface);
        try (WestonContentProtection manager = surface.queue().bind(WestonContentProtection.INTERFACE, 1)) {
            proxy = scope.own(manager.getProtection(surface));
        }
        scope.onClose(() -> LINKS.remove(surface));
    }

    static WestonLink of(WlSurface surface) {
        WestonLink link = LINKS.get(surface);
        if (link == null) {
            link = new WestonLink(surface);
            link.proxy.setListener(link);
            LINKS.put(surface, link);
        } else if (link.proxy.isClosed()) {
            throw new IllegalStateException("The weston_protected_surface of " + surface
                    + " was closed, and Weston allows no second one. Close the ContentProtection instead.");
        }
        return link;
    }

    WestonProtectedSurface proxy() {
        return proxy;
    }

    WestonProtectedSurface.Type status() {
        return status;
    }

    @Override
    public void status(WestonProtectedSurface.Type level) {
        if (!level.equals(status)) {
            status = level;
            if (!enforced && onChange != null) {
                onChange.run();
            }
        }
    }

    /** Runs an action at each change of the status outside enforcement, until {@link #release}. */
    void follow(Runnable action) {
        onChange = action;
    }

    /**
     * Weston repeats the status with the frame that ends an enforcement. If no frame began it, Weston sees no change
     * and says nothing, so the status has to be kept.
     */
    void setEnforced(boolean on) {
        enforced = on;
        if (on) {
            proxy.enforce();
            return;
        }
        if (silenced) {
            silenced = false;
            status = WestonProtectedSurface.Type.UNPROTECTED;
        }
        proxy.relax();
    }

    void beforeFrame() {
        silenced |= enforced;
    }

    /** Goes back to asking for nothing. */
    void release() {
        onChange = null;
        if (proxy.isClosed()) {
            return;
        }
        try {
            proxy.setType(WestonProtectedSurface.Type.UNPROTECTED);
            if (enforced) {
                setEnforced(false);
            }
        } catch (WaylandException connectionGone) {
            // Closing goes on, and the next call on the display reports the cause.
        }
    }
}
