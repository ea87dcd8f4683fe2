package dev.waylark.toolkit;

import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGesturesV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerManagerV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerV1;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.internal.input.InputClock;
import dev.waylark.toolkit.internal.input.Timestamps;
import org.jspecify.annotations.Nullable;

/** A plugged-in pointer: turns its protocol events into the state of a {@link Pointer} and calls to listeners. */
final class PointerDevice implements WlPointer.Listener, ZwpRelativePointerV1.Listener {
    private static final int FRAMES_SINCE = 5;
    private static final int DETENT = 120;

    final WlPointer wlPointer;
    final @Nullable ZwpRelativePointerV1 relative;
    final CursorView cursor;

    private final Pointer pointer;
    private final Seat seat;
    private final Timestamps timestamps;
    private final @Nullable Gestures gestures;
    private final InputEvents.Position position;
    private final InputEvents.Button button;
    private final InputEvents.Relative movement;
    private ScrollFrame scroll;
    private @Nullable ScrollFrame spareScroll;
    private int serial;
    private long micros;
    private boolean frameHasEvents;

    PointerDevice(Pointer pointer) {
        this.pointer = pointer;
        seat = pointer.seat();
        position = new InputEvents.Position(seat);
        button = new InputEvents.Button(seat);
        movement = new InputEvents.Relative(seat);
        scroll = new ScrollFrame(seat);
        timestamps = new Timestamps(seat.clock);
        wlPointer = seat.wlSeat().getPointer();
        cursor = new CursorView.OfPointer(seat.input, wlPointer);

        InputGlobals globals = seat.input.globals;
        ZwpRelativePointerManagerV1 relatives = globals.relativePointers();
        relative = relatives == null ? null : relatives.getRelativePointer(wlPointer);
        ZwpPointerGesturesV1 gestureManager = globals.gestures();
        gestures = gestureManager == null ? null : new Gestures(seat, gestureManager, wlPointer);
        ZwpInputTimestampsManagerV1 clocks = globals.timestamps();
        if (clocks != null) {
            timestamps.subscribe(clocks.getPointerTimestamps(wlPointer));
        }
        wlPointer.setListener(this);
        if (relative != null) {
            relative.setListener(this);
        }
    }

    void close() {
        timestamps.unsubscribe();
        if (relative != null) {
            relative.close();
        }
        cursor.close();
        if (gestures != null) {
            gestures.close();
        }
        wlPointer.close();
        lose(true);
    }

    /** Ends the focus. A synthetic end has no frame to follow it, so it makes its own. */
    void lose(boolean synthetic) {
        finishScroll();
        AppSurface old = pointer.focus;
        pointer.focus = null;
        cursor.forget();
        if (old != null) {
            seat.dataDevice.pointerTaken();
            releaseButtons(old);
            fire(InputSignal.POINTER_LEFT, position(old, synthetic));
        }
        if (synthetic) {
            if (gestures != null) {
                gestures.cancel();
            }
            frame();
        }
    }

    void releaseButtons(AppSurface surface) {
        while (!pointer.held.isEmpty()) {
            release(surface, pointer.held.last(), true);
        }
    }

    @Override
    public void enter(int enterSerial, @Nullable WlSurface wlSurface, double x, double y) {
        if (pointer.focus != null) {
            lose(true);
        }
        serial = enterSerial;
        AppSurface surface = seat.toolkit().surfaceOf(wlSurface);
        if (surface != null) {
            pointer.enterSerial = enterSerial;
            pointer.focus = surface;
            place(x, y);
            fire(InputSignal.POINTER_ENTERED, position(surface, false));
            pointer.showCursor();
            endUnframed();
        }
    }

    @Override
    public void leave(int leaveSerial, @Nullable WlSurface wlSurface) {
        serial = leaveSerial;
        lose(false);
        endUnframed();
    }

    @Override
    public void motion(int time, double x, double y) {
        timestamps.stamp(time);
        seat.clock.refine(micros);
        micros = 0;
        if (relative == null && pointer.focus != null) {
            count(x - pointer.x, y - pointer.y, x - pointer.x, y - pointer.y);
        }
        warp(x, y);
        endUnframed();
    }

    @Override
    public void warp(double x, double y) {
        AppSurface surface = pointer.focus;
        if (surface != null) {
            place(x, y);
            fire(InputSignal.POINTER_MOVED, position(surface, false));
        }
    }

    @Override
    public void relativeMotion(int microsHigh, int microsLow, double dx, double dy, double rawDx, double rawDy) {
        micros = (long) microsHigh << Integer.SIZE | Integer.toUnsignedLong(microsLow);
        AppSurface surface = pointer.focus;
        if (surface != null) {
            count(dx, dy, rawDx, rawDy);
            InputEvents.Relative event = isNested() ? new InputEvents.Relative(seat) : movement;
            begin(event, surface, false);
            event.setTime(micros * InputClock.MICROSECOND, InputClock.MICROSECOND);
            event.deltaX = dx;
            event.deltaY = dy;
            event.rawDeltaX = rawDx;
            event.rawDeltaY = rawDy;
            fire(InputSignal.POINTER_MOVED_BY, event);
            endUnframed();
        }
    }

    @Override
    public void button(int buttonSerial, int time, int code, WlPointer.ButtonState state) {
        timestamps.stamp(time);
        serial = buttonSerial;
        AppSurface surface = pointer.focus;
        if (state.value() == WlPointer.ButtonState.PRESSED_VALUE) {
            seat.notePress(serial);
            // A drag must name the press that began the compositor's grab, which is the first.
            if (pointer.held.isEmpty()) {
                pointer.pressSerial = serial;
            }
            if (surface != null && pointer.held.add(code)) {
                seat.input.seats.latestPointer = pointer;
                seat.ownTally().buttonsPressed.add(code);
                seat.sharedTally().buttonsPressed.add(code);
                fireButton(InputSignal.BUTTON_PRESSED, surface, code, false);
            }
        } else if (state.value() == WlPointer.ButtonState.RELEASED_VALUE) {
            seat.noteInput(serial);
            seat.dataDevice.inputReleased();
            if (surface != null) {
                release(surface, code, false);
            }
        }
        endUnframed();
    }

    @Override
    public void axis(int time, WlPointer.Axis axis, double value) {
        stampScroll(time);
        scroll.axis(axis).distance += value;
        endUnframed();
    }

    @Override
    public void axisStop(int time, WlPointer.Axis axis) {
        stampScroll(time);
        scroll.axis(axis).stopped = true;
    }

    @Override
    public void axisSource(WlPointer.AxisSource source) {
        scroll.source = source;
    }

    @Override
    @SuppressWarnings("deprecation") // Compositors before version 8 send nothing else.
    public void axisDiscrete(WlPointer.Axis axis, int discrete) {
        axisValue120(axis, discrete * DETENT);
    }

    @Override
    public void axisValue120(WlPointer.Axis axis, int value120) {
        scroll.axis(axis).value120 += value120;
    }

    @Override
    public void axisRelativeDirection(WlPointer.Axis axis, WlPointer.AxisRelativeDirection direction) {
        scroll.axis(axis).inverted = direction.value() == WlPointer.AxisRelativeDirection.INVERTED_VALUE;
    }

    @Override
    public void frame() {
        finishScroll();
        if (frameHasEvents) {
            frameHasEvents = false;
            seat.fire(InputSignal.POINTER_FRAME, pointer);
        }
    }

    private void endUnframed() {
        if (wlPointer.version() < FRAMES_SINCE) {
            frame();
        }
    }

    private void stampScroll(int time) {
        timestamps.stamp(time);
        scroll.setTime(seat.clock.nanos(), seat.clock.resolution());
    }

    private void finishScroll() {
        ScrollFrame done = scroll;
        AppSurface surface = pointer.focus;
        if (done.isEmpty() || surface == null) {
            done.clear();
            return;
        }
        // A listener that dispatches may start the next frame.
        scroll = spareScroll == null ? new ScrollFrame(seat) : spareScroll;
        spareScroll = null;
        long nanos = done.timeNanos();
        int resolution = done.timeResolutionNanos();
        begin(done, surface, false);
        done.setTime(nanos, resolution);
        seat.ownTally().scroll(done.stepsX(), done.stepsY());
        seat.sharedTally().scroll(done.stepsX(), done.stepsY());
        fire(InputSignal.SCROLLED, done);
        done.clear();
        spareScroll = done;
    }

    private void place(double x, double y) {
        pointer.x = x;
        pointer.y = y;
        seat.input.seats.latestPointer = pointer;
    }

    private void count(double dx, double dy, double rawDx, double rawDy) {
        seat.ownTally().move(dx, dy, rawDx, rawDy);
        seat.sharedTally().move(dx, dy, rawDx, rawDy);
    }

    private void release(AppSurface surface, int code, boolean synthetic) {
        if (pointer.held.remove(code)) {
            seat.ownTally().buttonsReleased.add(code);
            seat.sharedTally().buttonsReleased.add(code);
        }
        fireButton(InputSignal.BUTTON_RELEASED, surface, code, synthetic);
    }

    private void fireButton(InputSignal signal, AppSurface surface, int code, boolean synthetic) {
        InputEvents.Button event = isNested() ? new InputEvents.Button(seat) : button;
        begin(event, surface, synthetic);
        event.button = code;
        fire(signal, event);
    }

    private InputEvents.Position position(AppSurface surface, boolean synthetic) {
        InputEvents.Position event = isNested() ? new InputEvents.Position(seat) : position;
        begin(event, surface, synthetic);
        return event;
    }

    private void begin(InputEvents.Position event, AppSurface surface, boolean synthetic) {
        event.begin(surface, serial, synthetic);
        event.x = pointer.x;
        event.y = pointer.y;
    }

    private boolean isNested() {
        return seat.input.delivery.isBusy();
    }

    private void fire(InputSignal signal, PointerEvent event) {
        frameHasEvents = true;
        seat.fire(signal, event);
    }
}
