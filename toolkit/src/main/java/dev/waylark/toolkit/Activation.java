package dev.waylark.toolkit;

import dev.waylark.protocol.xdgactivation.v1.XdgActivationTokenV1;
import dev.waylark.protocol.xdgactivation.v1.XdgActivationV1;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;

/** Passes the focus between windows, with xdg-activation's tokens. */
final class Activation {
    private static final AtomicBoolean LAUNCH_TOKEN_USED = new AtomicBoolean();

    private Activation() {}

    /** Whoever started this process may have left a token, which is good for its first window. */
    static void useLaunchToken(Window window) {
        if (!LAUNCH_TOKEN_USED.getAndSet(true) && window.toolkit.globals.offers("xdg_activation_v1")) {
            String token = System.getenv("XDG_ACTIVATION_TOKEN");
            // A token is short. A long one would not fit into a message, and must not keep the window from opening.
            if (token != null && !token.isEmpty() && token.length() < 1000) {
                activate(window, token);
            }
        }
    }

    static void activate(Window window, String token) {
        manager(window).activate(token, window.wlSurface());
    }

    /** A compositor believes a request that names recent input, and the surface that has the focus. */
    static CompletableFuture<String> requestToken(Window window) {
        XdgActivationTokenV1 request = manager(window).getActivationToken();
        CompletableFuture<String> token = new CompletableFuture<>();
        request.onClose(() -> token.cancel(false));
        request.setListener(new XdgActivationTokenV1.Listener() {
            @Override
            public void done(String value) {
                token.complete(value);
                request.close();
            }
        });
        Seat seat = window.toolkit.input().activeSeat().orElse(null);
        AppSurface focus = seat == null ? null : seat.keyboard().focus();
        if (seat != null && seat.lastInputSerial() != 0) {
            request.setSerial(seat.lastInputSerial(), seat.wlSeat());
        }
        request.setSurface((focus == null || focus.isClosed() ? window : focus).wlSurface());
        request.commit();
        return token;
    }

    private static XdgActivationV1 manager(Window window) {
        return window.toolkit.globals.get(XdgActivationV1.INTERFACE, 1);
    }
}
