package dev.waylark.toolkit.internal.surface;

import dev.waylark.toolkit.AppSurface;
import dev.waylark.toolkit.SurfaceListener;
import java.util.function.BiConsumer;

/** The methods of {@link SurfaceListener} as values, so that firing one needs no lambda. Posted ones go in this order. */
enum SurfaceSignal implements BiConsumer<SurfaceListener, Surface> {
    RESIZED,
    STATE_CHANGED,
    OUTPUTS_CHANGED,
    FRAME_DUE,
    BEFORE_PRESENT,
    CLOSE_REQUESTED,
    CLOSING,
    DRIVER_ATTACHING;

    @Override
    public void accept(SurfaceListener listener, Surface surface) {
        // An earlier listener may have closed it.
        if (surface.isClosed()) {
            return;
        }
        AppSurface face = surface.face();
        switch (this) {
            case RESIZED -> listener.resized(face);
            case STATE_CHANGED -> listener.stateChanged(face);
            case OUTPUTS_CHANGED -> listener.outputsChanged(face);
            case FRAME_DUE -> listener.frameDue(face);
            case BEFORE_PRESENT -> listener.beforePresent(face);
            case CLOSE_REQUESTED -> listener.closeRequested(face);
            case CLOSING -> listener.closing(face);
            case DRIVER_ATTACHING -> listener.driverAttaching(face);
        }
    }
}
