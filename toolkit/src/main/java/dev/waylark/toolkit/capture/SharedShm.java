package dev.waylark.toolkit.capture;

import dev.waylark.Display;
import dev.waylark.protocol.wayland.WlShm;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** One {@code wl_shm} for all the captures of a display, because version 1 has no request that would free its id. */
final class SharedShm {
    private static final Map<Display, WlShm> BOUND = new ConcurrentHashMap<>();

    private SharedShm() {}

    /** Nobody closes the result, so it ends only with the display. */
    static WlShm of(Display display) {
        WlShm shm = BOUND.get(display);
        if (shm == null) {
            shm = display.bind(WlShm.INTERFACE, 2);
            shm.onClose(() -> BOUND.remove(display));
            BOUND.put(display, shm);
        }
        return shm;
    }
}
