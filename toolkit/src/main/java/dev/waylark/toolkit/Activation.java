package dev.waylark.toolkit;

import dev.waylark.protocol.xdgactivation.v1.XdgActivationV1;
import java.util.concurrent.atomic.AtomicBoolean;

/** Passes the focus between windows, with xdg-activation's tokens. */
final class Activation {
    private static final AtomicBoolean LAUNCH_TOKEN_USED = new AtomicBoolean();

    private Activation() {}

    /** Whoever started this process may have left a token, which is good for its first window. */
    static void useLaunchToken(Window window) {
        if (!LAUNCH_TOKEN_USED.getAndSet(true) && window.toolkit.globals.offers("xdg_activation_v1")) {
            String token = System.getenv("XDG_ACTIVATION_TOKEN");
            if (token != null && !token.isEmpty()) {
                activate(window, WindowWishes.sendable(token).equals(token) ? token : "");
            }
        }
    }

    static void activate(Window window, String token) {
        manager(window).activate(token, window.wlSurface());
    }

    private static XdgActivationV1 manager(Window window) {
        return window.toolkit.globals.get(XdgActivationV1.INTERFACE, 1);
    }
}
