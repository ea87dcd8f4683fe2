package dev.waylark.toolkit;

import static java.util.Objects.requireNonNull;

import dev.waylark.MissingGlobalException;
import dev.waylark.protocol.wayland.WlSeat;
import dev.waylark.toolkit.internal.input.PointerRules;
import dev.waylark.toolkit.internal.input.PointerState;
import dev.waylark.toolkit.internal.input.SeatDevices;
import dev.waylark.toolkit.internal.input.Seats;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import dev.waylark.toolkit.internal.transfer.Exchange;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The input of all seats together, from {@link Toolkit#input()}. It works the same with no seat, one or several, and
 * while devices come and go, so most programs need nothing else.
 *
 * {@snippet :
 * Input input = toolkit.input();
 * input.lockPointer(window);
 * while (running) {
 *     toolkit.poll();
 *     running = !input.wasKeyPressed(Keys.ESCAPE);
 *     camera.turn(input.rawDeltaX(), input.rawDeltaY());
 * }
 * }
 *
 * <p>It belongs to its toolkit, and is for the dispatching thread. Methods that take a surface throw
 * {@link IllegalStateException} if that is closed, and {@link IllegalArgumentException} if it is another toolkit's.
 */
public final class Input extends InputState {
    private final Toolkit toolkit;
    private final Seats seats;
    private final Exchange exchange;

    Input(Toolkit toolkit, Seats seats, Exchange exchange) {
        super(toolkit, seats.audience());
        this.toolkit = toolkit;
        this.seats = seats;
        this.exchange = exchange;
    }

    /** {@return the toolkit that this belongs to} */
    public Toolkit toolkit() {
        return toolkit;
    }

    /** {@return the seat that last had a press or gained the keyboard's focus, else the first; empty with no seat} */
    public Optional<Seat> activeSeat() {
        SeatDevices seat = seats.active();
        return seat == null ? Optional.empty() : Optional.of(seat.reporter().seat());
    }

    @Override
    public boolean isKeyDown(int key) {
        toolkit.checkThread();
        for (SeatDevices seat : seats.all()) {
            if (seat.keyboard().isDown(key)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public boolean isButtonDown(int button) {
        toolkit.checkThread();
        for (SeatDevices seat : seats.all()) {
            if (seat.pointer().isDown(button)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public int modifiers() {
        toolkit.checkThread();
        int modifiers = 0;
        for (SeatDevices seat : seats.all()) {
            modifiers |= seat.keyboard().decoder().modifiers();
        }
        return modifiers;
    }

    /**
     * Gives the {@linkplain #activeSeat() active seat}'s clipboard.
     *
     * @return the clipboard
     * @throws MissingGlobalException if there is no seat
     */
    public Clipboard clipboard() {
        return requireSeat("use the clipboard").clipboard();
    }

    /**
     * Gives the {@linkplain #activeSeat() active seat}'s primary selection.
     *
     * @return the selection
     * @throws MissingGlobalException if there is no seat
     */
    public Clipboard primarySelection() {
        return requireSeat("use the primary selection").primarySelection();
    }

    /**
     * Sets how long a clipboard or drag transfer waits for another program that makes no progress. The default is 30
     * seconds. A transfer that keeps moving has no limit.
     *
     * @param timeout the limit
     * @throws IllegalArgumentException if it is not positive
     */
    public void setTransferTimeout(Duration timeout) {
        if (!timeout.isPositive()) {
            throw new IllegalArgumentException("The transfer timeout must be positive, but is " + timeout);
        }
        exchange.transfers().setTimeout(TimeUnit.NANOSECONDS.convert(timeout));
    }

    /**
     * Sets the cursor that every pointer shows over a surface. Setting the same one again costs nothing.
     *
     * @param surface where
     * @param cursor in place of {@link Cursor#DEFAULT}
     * @see Pointer#setCursor
     */
    public void setCursor(AppSurface surface, Cursor cursor) {
        seats.setCursor(own(surface), requireNonNull(cursor, "cursor"));
    }

    /**
     * Holds every pointer still while it is over a surface, as mouse look needs; read {@link #deltaX()} for movement.
     * This replaces any confinement. Unless the surface has a cursor set, a locked pointer is hidden.
     *
     * <p>The compositor decides when the lock holds, which is usually while the surface has the focus; Weston also waits
     * for a click. It comes back whenever the focus does. {@link Pointer#isLocked()} tells whether it holds now.
     *
     * @param surface where
     * @throws MissingGlobalException unless {@link #supportsPointerConstraints()}
     */
    public void lockPointer(AppSurface surface) {
        seats.constrain(own(surface), PointerRules.Constraint.LOCK);
    }

    /**
     * Keeps every pointer within a surface. This replaces any lock, and takes hold as {@linkplain #lockPointer one} does.
     *
     * @param surface where
     * @throws MissingGlobalException unless {@link #supportsPointerConstraints()}
     */
    public void confinePointer(AppSurface surface) {
        seats.constrain(own(surface), PointerRules.Constraint.SURFACE);
    }

    /**
     * Keeps every pointer within a rectangle of a surface, from when it is next inside that.
     *
     * @param surface where
     * @param x the left edge, in logical units
     * @param y the top edge
     * @param width the width
     * @param height the height
     * @throws IllegalArgumentException if the rectangle is empty
     * @throws MissingGlobalException unless {@link #supportsPointerConstraints()}
     */
    public void confinePointer(AppSurface surface, int x, int y, int width, int height) {
        if (width <= 0 || height <= 0) {
            throw new IllegalArgumentException("Cannot confine the pointer to a size of " + width + "x" + height);
        }
        seats.constrain(own(surface), new PointerRules.Constraint(false, x, y, width, height));
    }

    /**
     * Ends a lock or a confinement, if there is one.
     *
     * @param surface where
     */
    public void releasePointer(AppSurface surface) {
        seats.constrain(requireNonNull(surface, "surface").surface, null);
    }

    /** {@return whether the compositor has a clipboard, and with it drag and drop} */
    public boolean supportsClipboard() {
        return exchange.dataDevices() != null;
    }

    /** {@return whether the compositor has the selection that a middle click pastes} */
    public boolean supportsPrimarySelection() {
        return exchange.primarySelections() != null;
    }

    /** {@return whether the compositor can lock and confine pointers} */
    public boolean supportsPointerConstraints() {
        return seats.globals().constraints() != null;
    }

    /** {@return whether the compositor reports the movement of devices, apart from that of pointers} */
    public boolean supportsRelativeMotion() {
        return seats.globals().relativePointers() != null;
    }

    /** {@return whether the compositor reports touchpad gestures} */
    public boolean supportsGestures() {
        return seats.globals().gestures() != null;
    }

    /**
     * {@return whether the compositor can give key, pointer and touch times in nanoseconds}
     *
     * @see InputEvent#timeResolutionNanos()
     */
    public boolean supportsPreciseTimestamps() {
        return seats.globals().timestamps() != null;
    }

    @Override
    public String toString() {
        return "Input" + toolkit.seats();
    }

    @Override
    @Nullable
    PointerState latestPointer() {
        return seats.latestPointer();
    }

    private Surface own(AppSurface surface) {
        requireNonNull(surface, "surface").surface.requireOpen("direct input on");
        if (!surface.toolkit().equals(toolkit)) {
            throw new IllegalArgumentException(surface + " belongs to another toolkit");
        }
        return surface.surface;
    }

    private Seat requireSeat(String purpose) {
        SeatDevices seat = seats.active();
        if (seat == null) {
            throw Globals.missing(WlSeat.INTERFACE, purpose, "activeSeat()");
        }
        return seat.reporter().seat();
    }
}
