package dev.waylark.toolkit.lock;

import dev.waylark.protocol.extsessionlock.v1.ExtSessionLockSurfaceV1;
import dev.waylark.protocol.extsessionlock.v1.ExtSessionLockV1;
import dev.waylark.toolkit.CustomSurface;
import dev.waylark.toolkit.Output;
import dev.waylark.toolkit.Toolkit;
import java.util.function.Consumer;

/**
 * What one monitor shows while the session is locked. The compositor sets its size. Its {@link SessionLock} makes it,
 * and closes it when the monitor is unplugged or the lock ends. Closing it sooner leaves the monitor blank and locked.
 */
public final class LockSurface extends CustomSurface {
    private final Output output;
    private final ExtSessionLockSurfaceV1 role;

    LockSurface(Toolkit toolkit, ExtSessionLockV1 lock, Output output, Consumer<LockSurface> onFirstConfigure) {
        super(toolkit, false);
        this.output = output;
        role = own(lock.getLockSurface(wlSurface(), output.wlOutput()));
        role.setListener(new ExtSessionLockSurfaceV1.Listener() {
            @Override
            public void configure(int serial, int width, int height) {
                // A monitor that is being switched off may have no size, and nothing can be drawn at that.
                if (width > 0 && height > 0) {
                    boolean first = !isShown();
                    applyConfigure(width, height, () -> role.ackConfigure(serial));
                    if (first && !isClosed()) {
                        onFirstConfigure.accept(LockSurface.this);
                    }
                }
            }
        });
    }

    /** {@return the monitor that this surface covers} */
    public Output output() {
        return output;
    }

    /** {@return the protocol object} */
    public ExtSessionLockSurfaceV1 extSessionLockSurfaceV1() {
        return role;
    }
}
