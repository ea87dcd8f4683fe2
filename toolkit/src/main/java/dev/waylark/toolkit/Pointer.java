package dev.waylark.toolkit;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.pointerconstraints.v1.ZwpConfinedPointerV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpLockedPointerV1;
import dev.waylark.protocol.pointerwarp.v1.WpPointerWarpV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerV1;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.toolkit.internal.input.CodeSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A seat's pointer. Its buttons and movement are polled on the {@link Seat} or the {@link Input}, and heard by an
 * {@link InputListener}. Cursors, locks and confinement are asked of the {@link Input}, for all pointers at once.
 *
 * <p>It is for the dispatching thread.
 */
public final class Pointer {
    final CodeSet held = new CodeSet();
    final PointerConstraints constraints;

    private final Seat seat;
    private @Nullable PointerDevice device;
    private @Nullable Cursor cursor;

    @Nullable
    AppSurface focus;

    double x;
    double y;
    int enterSerial;
    int pressSerial;

    Pointer(Seat seat) {
        this.seat = seat;
        constraints = new PointerConstraints(this);
    }

    /** {@return the seat that this belongs to} */
    public Seat seat() {
        return seat;
    }

    /** {@return whether the seat has a pointer now} */
    public boolean isPresent() {
        return device != null;
    }

    /** {@return the protocol object, whose listener is the toolkit's, while there is a pointer} */
    public Optional<WlPointer> wlPointer() {
        return Optional.ofNullable(device == null ? null : device.wlPointer);
    }

    /** {@return the protocol object for relative motion, whose listener is the toolkit's, if there is one} */
    public Optional<ZwpRelativePointerV1> zwpRelativePointerV1() {
        return Optional.ofNullable(device == null ? null : device.relative);
    }

    /**
     * Gives the protocol object of a lock.
     *
     * @param surface the surface given to {@link Input#lockPointer}
     * @return the object, whose listener is the toolkit's, if there is one
     */
    public Optional<ZwpLockedPointerV1> zwpLockedPointerV1(AppSurface surface) {
        return constraints.of(surface) instanceof ZwpLockedPointerV1 lock ? Optional.of(lock) : Optional.empty();
    }

    /**
     * Gives the protocol object of a confinement, whose {@code set_region} takes any shape.
     *
     * @param surface the surface given to {@link Input#confinePointer(AppSurface)}
     * @return the object, whose listener is the toolkit's, if there is one
     */
    public Optional<ZwpConfinedPointerV1> zwpConfinedPointerV1(AppSurface surface) {
        return constraints.of(surface) instanceof ZwpConfinedPointerV1 confinement
                ? Optional.of(confinement)
                : Optional.empty();
    }

    /** {@return the surface under the pointer, or null if it is none of this toolkit's} */
    public @Nullable AppSurface focus() {
        return focus;
    }

    /** {@return the last distance from the left edge of the surface, in logical units} */
    public double x() {
        return x;
    }

    /** {@return the last distance from the top edge of the surface, in logical units} */
    public double y() {
        return y;
    }

    /** {@return whether a lock holds this pointer now} */
    public boolean isLocked() {
        return constraints.active() instanceof ZwpLockedPointerV1;
    }

    /** {@return whether a confinement holds this pointer now} */
    public boolean isConfined() {
        return constraints.active() instanceof ZwpConfinedPointerV1;
    }

    /**
     * Sets this pointer's cursor over all of the toolkit's surfaces.
     *
     * @param newCursor null goes back to each surface's {@linkplain Input#setCursor own}
     */
    public void setCursor(@Nullable Cursor newCursor) {
        cursor = newCursor;
        showCursor();
    }

    /**
     * {@return whether {@link #warp} would be passed to the compositor now} That needs the pointer over a surface. With
     * no warp protocol a brief lock stands in, which does not work on a surface that EGL or Vulkan presents.
     */
    public boolean canWarp() {
        return focus != null
                && !focus.isClosed()
                && (isLocked() || seat.input.globals.warp() != null || constraints.canWarpByLock(focus));
    }

    /**
     * Asks to move the pointer within the surface that it is over. The compositor may refuse, and may report no motion
     * if it agrees. A locked pointer goes there when the lock ends, provided that a frame was presented in between.
     *
     * @param toX the distance from the left edge, in logical units
     * @param toY the distance from the top edge
     * @return false if the pointer is over none of this toolkit's surfaces
     * @throws MissingGlobalException if it is over one, but not {@link #canWarp()}
     */
    public boolean warp(double toX, double toY) {
        if (device == null || focus == null || focus.isClosed()) {
            return false;
        }
        if (!canWarp()) {
            throw InputGlobals.missing(WpPointerWarpV1.INTERFACE, "warp the pointer", "canWarp()");
        }
        WpPointerWarpV1 warp = seat.input.globals.warp();
        if (warp != null && !isLocked()) {
            warp.warpPointer(focus.wlSurface(), device.wlPointer, toX, toY, enterSerial);
        } else {
            constraints.warpByLock(focus, device.wlPointer, toX, toY);
        }
        return true;
    }

    @Override
    public String toString() {
        return "Pointer[" + seat.name() + (isPresent() ? "" : ", absent")
                + (focus == null ? "" : ", at " + x + ", " + y + " on " + focus)
                + (isLocked() ? ", locked" : isConfined() ? ", confined" : "") + "]";
    }

    /** Tells whether that was a change. */
    boolean setPresent(boolean present) {
        PointerDevice old = device;
        if (present == (old != null)) {
            return false;
        }
        if (old == null) {
            device = new PointerDevice(this);
            for (AppSurface surface : seat.input.rules.keySet()) {
                constraints.apply(surface);
            }
        } else {
            device = null;
            constraints.dropAll();
            old.close();
        }
        return true;
    }

    void showCursor() {
        if (device == null || focus == null || !seat.isLive()) {
            return;
        }
        PointerRules rules = seat.input.rules.get(focus);
        Cursor wanted = cursor != null || rules == null ? cursor : rules.cursor;
        if (wanted == null) {
            wanted = isLocked() ? Cursor.HIDDEN : Cursor.DEFAULT;
        }
        device.cursor.show(wanted, enterSerial, focus.scale());
    }

    long deadline() {
        return device == null ? Long.MAX_VALUE : device.cursor.deadline();
    }

    void tick() {
        if (device != null && focus != null) {
            if (focus.isClosed()) {
                device.lose(true);
            } else {
                // The surface's scale may have changed, or an animation's next frame may be due.
                showCursor();
            }
        }
    }

    /** Releases the held buttons, because their real releases will go elsewhere. */
    void releaseButtons() {
        if (device != null && focus != null) {
            device.releaseButtons(focus);
        }
    }
}
