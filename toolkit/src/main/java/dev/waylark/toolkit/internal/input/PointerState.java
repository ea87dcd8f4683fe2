package dev.waylark.toolkit.internal.input;

import dev.waylark.internal.clock.Waits;
import dev.waylark.protocol.pointerwarp.v1.WpPointerWarpV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerV1;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.toolkit.Cursor;
import dev.waylark.toolkit.Pointer;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.internal.cursor.Cursors;
import dev.waylark.toolkit.internal.loop.Globals;
import dev.waylark.toolkit.internal.surface.Surface;
import org.jspecify.annotations.Nullable;

/** A seat's pointer, plugged in or not: where it is, what it holds, and which cursor it shows. */
public final class PointerState {
    private final Reporter reporter;
    private final InputGlobals globals;
    private final Sinks sinks;
    private final PointerRules rules;
    private final Cursors cursors;
    private final PointerConstraints constraints;
    private final Pointer face;
    private final CodeSet held = new CodeSet();
    private @Nullable PointerDevice device;
    private @Nullable Cursor cursor;
    private @Nullable Surface focus;
    private double x;
    private double y;
    private int enterSerial;
    private int grabSerial;
    private long moment;

    PointerState(
            Reporter reporter,
            InputGlobals globals,
            Sinks sinks,
            PointerRules rules,
            Cursors cursors,
            Seats.Naming naming) {
        this.reporter = reporter;
        this.globals = globals;
        this.sinks = sinks;
        this.rules = rules;
        this.cursors = cursors;
        constraints = new PointerConstraints(this, reporter, globals, rules);
        face = naming.pointer(this);
    }

    public Pointer face() {
        return face;
    }

    public Seat seat() {
        return reporter.seat();
    }

    public @Nullable WlPointer wlPointer() {
        return device == null ? null : device.wlPointer;
    }

    public @Nullable ZwpRelativePointerV1 relative() {
        return device == null ? null : device.relative;
    }

    public PointerConstraints constraints() {
        return constraints;
    }

    public @Nullable Surface focus() {
        return focus;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public boolean isDown(int button) {
        return held.contains(button);
    }

    public boolean holdsButton() {
        return !held.isEmpty();
    }

    /** The serial of the press that began the compositor's grab, which is the first of those held. */
    public int grabSerial() {
        return grabSerial;
    }

    public void setCursor(@Nullable Cursor newCursor) {
        cursor = newCursor;
        showCursor();
    }

    public boolean canWarp() {
        return focus != null
                && !focus.isClosed()
                && (constraints.isLocked() || globals.warp() != null || constraints.canWarpByLock(focus));
    }

    public boolean warp(double toX, double toY) {
        if (device == null || focus == null || focus.isClosed()) {
            return false;
        }
        if (!canWarp()) {
            throw Globals.missing(WpPointerWarpV1.INTERFACE, "warp the pointer", "canWarp()");
        }
        WpPointerWarpV1 warp = globals.warp();
        if (warp != null && !constraints.isLocked()) {
            warp.warpPointer(focus.wlSurface(), device.wlPointer, toX, toY, enterSerial);
        } else {
            constraints.warpByLock(focus, device.wlPointer, toX, toY);
        }
        return true;
    }

    /** Releases the held buttons, because their real releases will go elsewhere. */
    public void releaseButtons() {
        if (device != null && focus != null) {
            device.releaseButtons(focus);
        }
    }

    /** Tells whether that was a change. */
    boolean setPresent(boolean present, DragWatch drags) {
        PointerDevice old = device;
        if (present == (old != null)) {
            return false;
        }
        if (old == null) {
            device = new PointerDevice(this, reporter, globals, sinks, cursors, drags);
            for (Surface surface : rules.surfaces()) {
                constraints.apply(surface);
            }
        } else {
            device = null;
            constraints.dropAll();
            old.close();
        }
        return true;
    }

    void enter(Surface surface, int serial) {
        focus = surface;
        enterSerial = serial;
    }

    void leave() {
        focus = null;
    }

    void place(double atX, double atY) {
        x = atX;
        y = atY;
        moment = reporter.moment();
    }

    /** Tells whether the button is newly held. */
    boolean press(int button, int serial) {
        if (held.isEmpty()) {
            grabSerial = serial;
        }
        moment = reporter.moment();
        return held.add(button);
    }

    /** Tells whether the button was held. */
    boolean release(int button) {
        return held.remove(button);
    }

    int lastHeld() {
        return held.last();
    }

    /** When the pointer was last used, as {@link InputDelivery#moment} counts; 0 for never. */
    long moment() {
        return moment;
    }

    void showCursor() {
        if (device == null || focus == null || !reporter.isLive()) {
            return;
        }
        Cursor wanted = cursor != null ? cursor : rules.cursorOf(focus);
        if (wanted == null) {
            wanted = constraints.isLocked() ? Cursor.HIDDEN : Cursor.DEFAULT;
        }
        device.cursor.show(wanted, enterSerial, focus.extent().factor());
    }

    long deadline() {
        return device == null ? Waits.FOREVER : device.cursor.deadline();
    }

    void tick() {
        constraints.tick();
        if (device != null && focus != null && focus.isClosed()) {
            device.lose(true);
        } else if (device != null) {
            // The surface's scale may have changed, or an animation's next frame may be due.
            showCursor();
            device.showSinkCursor();
        }
    }
}
