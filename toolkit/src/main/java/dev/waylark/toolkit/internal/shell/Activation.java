package dev.waylark.toolkit.internal.shell;

import dev.waylark.protocol.xdgactivation.v1.XdgActivationTokenV1;
import dev.waylark.protocol.xdgactivation.v1.XdgActivationV1;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Passes the focus between windows, with xdg-activation's tokens. */
public final class Activation {
    private static final AtomicBoolean LAUNCH_TOKEN_USED = new AtomicBoolean();

    private Activation() {}

    /** Whoever started this process may have left a token, which is good for its first window. */
    static void useLaunchToken(Globals globals, Surface window) {
        if (!LAUNCH_TOKEN_USED.getAndSet(true) && globals.offers("xdg_activation_v1")) {
            String token = System.getenv("XDG_ACTIVATION_TOKEN");
            // A token is short. A long one would not fit into a message, and must not keep the window from opening.
            if (token != null && !token.isEmpty() && token.length() < 1000) {
                activate(globals, window, token);
            }
        }
    }

    public static void activate(Globals globals, Surface window, String token) {
        manager(globals).activate(token, window.wlSurface());
    }

    /** A compositor believes a request that names recent input, and the surface that has the focus. */
    public static CompletableFuture<String> requestToken(Globals globals, Surface window, @Nullable SeatDevices seat) {
        XdgActivationTokenV1 request = manager(globals).getActivationToken();
        CompletableFuture<String> token = new CompletableFuture<>();
        request.onClose(() -> token.cancel(false));
        request.setListener(new XdgActivationTokenV1.Listener() {
            @Override
            public void done(String value) {
                token.complete(value);
                request.close();
            }
        });
        Surface focus = seat == null ? null : seat.keyboard().focus();
        if (seat != null && seat.serials().activation() != 0) {
            request.setSerial(seat.serials().activation(), seat.wlSeat());
        }
        request.setSurface((focus == null || focus.isClosed() ? window : focus).wlSurface());
        request.commit();
        return token;
    }

    private static XdgActivationV1 manager(Globals globals) {
        return globals.get(XdgActivationV1.INTERFACE, 1);
    }
}
