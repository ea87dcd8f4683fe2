package dev.waylark.toolkit;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.pointerconstraints.v1.ZwpConfinedPointerV1;
import dev.waylark.protocol.pointerconstraints.v1.ZwpLockedPointerV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerV1;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.toolkit.internal.input.PointerState;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A seat's pointer. Its buttons and movement are polled on the {@link Seat} or the {@link Input}, and heard by an
 * {@link InputListener}. Cursors, locks and confinement are asked of the {@link Input}, for all pointers at once.
 *
 * <p>It is for the dispatching thread.
 */
public final class Pointer {
    private final PointerState state;

    Pointer(PointerState state) {
        this.state = state;
    }

    /** {@return the seat that this belongs to} */
    public Seat seat() {
        return state.seat();
    }

    /** {@return whether the seat has a pointer now} */
    public boolean isPresent() {
        return state.wlPointer() != null;
    }

    /** {@return the protocol object, whose listener is the toolkit's, while there is a pointer} */
    public Optional<WlPointer> wlPointer() {
        return Optional.ofNullable(state.wlPointer());
    }

    /** {@return the protocol object for relative motion, whose listener is the toolkit's, if there is one} */
    public Optional<ZwpRelativePointerV1> zwpRelativePointerV1() {
        return Optional.ofNullable(state.relative());
    }

    /**
     * Gives the protocol object of a lock.
     *
     * @param surface the surface given to {@link Input#lockPointer}
     * @return the object, whose listener is the toolkit's, if there is one
     */
    public Optional<ZwpLockedPointerV1> zwpLockedPointerV1(AppSurface surface) {
        return state.constraints().of(surface.surface) instanceof ZwpLockedPointerV1 lock
                ? Optional.of(lock)
                : Optional.empty();
    }

    /**
     * Gives the protocol object of a confinement, whose {@code set_region} takes any shape.
     *
     * @param surface the surface given to {@link Input#confinePointer(AppSurface)}
     * @return the object, whose listener is the toolkit's, if there is one
     */
    public Optional<ZwpConfinedPointerV1> zwpConfinedPointerV1(AppSurface surface) {
        return state.constraints().of(surface.surface) instanceof ZwpConfinedPointerV1 confinement
                ? Optional.of(confinement)
                : Optional.empty();
    }

    /** {@return the surface under the pointer, or null if it is none of this toolkit's} */
    public @Nullable AppSurface focus() {
        return Faces.of(state.focus());
    }

    /** {@return the last distance from the left edge of the surface, in logical units} */
    public double x() {
        return state.x();
    }

    /** {@return the last distance from the top edge of the surface, in logical units} */
    public double y() {
        return state.y();
    }

    /** {@return whether a lock holds this pointer now} */
    public boolean isLocked() {
        return state.constraints().isLocked();
    }

    /** {@return whether a confinement holds this pointer now} */
    public boolean isConfined() {
        return state.constraints().isConfined();
    }

    /**
     * Sets this pointer's cursor over all of the toolkit's surfaces.
     *
     * @param newCursor null goes back to each surface's {@linkplain Input#setCursor own}
     */
    public void setCursor(@Nullable Cursor newCursor) {
        state.setCursor(newCursor);
    }

    /**
     * {@return whether {@link #warp} would be passed to the compositor now} That needs the pointer over a surface. With
     * no warp protocol a brief lock stands in, which does not work on a surface that EGL or Vulkan presents.
     */
    public boolean canWarp() {
        return state.canWarp();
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
        return state.warp(toX, toY);
    }

    @Override
    public String toString() {
        return "Pointer[" + seat().name() + (isPresent() ? "" : ", absent")
                + (focus() == null ? "" : ", at " + x() + ", " + y() + " on " + focus())
                + (isLocked() ? ", locked" : isConfined() ? ", confined" : "") + "]";
    }
}
