package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGesturesV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerManagerV1;
import dev.waylark.protocol.relativepointer.v1.ZwpRelativePointerV1;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.PointerEvent;
import dev.waylark.toolkit.internal.cursor.CursorView;
import dev.waylark.toolkit.internal.cursor.Cursors;
import dev.waylark.toolkit.internal.surface.Surface;
import org.jspecify.annotations.Nullable;

/** A plugged-in pointer: turns its protocol events into the state of a {@link PointerState} and calls to listeners. */
final class PointerDevice implements WlPointer.Listener, ZwpRelativePointerV1.Listener {
    private static final int FRAMES_SINCE = 5;
    private static final int DETENT = 120;

    final WlPointer wlPointer;
    final @Nullable ZwpRelativePointerV1 relative;
    final CursorView cursor;

    private final PointerState pointer;
    private final Sinks sinks;
    private final DragWatch drags;
    private final Reporter reporter;
    private final Timestamps timestamps;
    private final @Nullable Gestures gestures;
    private final InputEvents.Position position;
    private final InputEvents.Button button;
    private final InputEvents.Relative movement;
    private ScrollFrame scroll;
    private @Nullable ScrollFrame spareScroll;
    /** The surface of a sink that the pointer is over, with the serial of its enter and the position. */
    private @Nullable WlSurface diverted;

    private int divertedSerial;
    private double divertedX;
    private double divertedY;
    private int serial;
    private long micros;
    private boolean frameHasEvents;

    PointerDevice(
            PointerState pointer,
            Reporter reporter,
            InputGlobals globals,
            Sinks sinks,
            Cursors cursors,
            DragWatch drags) {
        this.pointer = pointer;
        this.reporter = reporter;
        this.sinks = sinks;
        this.drags = drags;
        position = new InputEvents.Position(reporter);
        button = new InputEvents.Button(reporter);
        movement = new InputEvents.Relative(reporter);
        scroll = new ScrollFrame(reporter);
        timestamps = new Timestamps(reporter.clock);
        wlPointer = reporter.wlSeat().getPointer();
        cursor = cursors.of(wlPointer);
        ZwpRelativePointerManagerV1 relatives = globals.relativePointers();
        relative = relatives == null ? null : relatives.getRelativePointer(wlPointer);
        ZwpPointerGesturesV1 gestureManager = globals.gestures();
        gestures = gestureManager == null ? null : new Gestures(reporter, sinks, gestureManager, wlPointer);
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
        Surface old = pointer.focus();
        InputSink sink = sinks.sinkOf(diverted);
        diverted = null;
        pointer.leave();
        cursor.forget();
        if (sink != null) {
            sink.pointerLeft(reporter.wlSeat());
        }
        if (old != null) {
            drags.pointerTaken();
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

    void releaseButtons(Surface surface) {
        while (pointer.holdsButton()) {
            release(surface, pointer.lastHeld(), true);
        }
    }

    void showSinkCursor() {
        InputSink sink = sinks.sinkOf(diverted);
        if (sink != null && reporter.isLive()) {
            cursor.show(
                    sink.cursorAt(divertedX, divertedY),
                    divertedSerial,
                    sink.owner().extent().factor());
        } else if (diverted != null && sink == null) {
            diverted = null;
            cursor.forget();
        }
    }

    @Override
    public void enter(int enterSerial, @Nullable WlSurface wlSurface, double x, double y) {
        if (pointer.focus() != null || diverted != null) {
            lose(true);
        }
        serial = enterSerial;
        Surface surface = sinks.surfaceOf(wlSurface);
        if (sinks.sinkOf(wlSurface) != null) {
            diverted = wlSurface;
            divertedSerial = enterSerial;
            warp(x, y);
        } else if (surface != null) {
            surface.noteMapped();
            pointer.enter(surface, enterSerial);
            pointer.place(x, y);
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
        reporter.clock.refine(micros);
        micros = 0;
        if (relative == null && pointer.focus() != null) {
            count(x - pointer.x(), y - pointer.y(), x - pointer.x(), y - pointer.y());
        }
        warp(x, y);
        endUnframed();
    }

    @Override
    public void warp(double x, double y) {
        InputSink sink = sinks.sinkOf(diverted);
        Surface surface = pointer.focus();
        if (sink != null) {
            divertedX = x;
            divertedY = y;
            sink.pointerMoved(reporter.wlSeat(), x, y);
            showSinkCursor();
        } else if (surface != null) {
            pointer.place(x, y);
            fire(InputSignal.POINTER_MOVED, position(surface, false));
        }
    }

    @Override
    public void relativeMotion(int microsHigh, int microsLow, double dx, double dy, double rawDx, double rawDy) {
        micros = (long) microsHigh << Integer.SIZE | Integer.toUnsignedLong(microsLow);
        Surface surface = pointer.focus();
        if (surface != null) {
            count(dx, dy, rawDx, rawDy);
            InputEvents.Relative event = reporter.isNested() ? new InputEvents.Relative(reporter) : movement;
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
        InputSink sink = sinks.sinkOf(diverted);
        Surface surface = pointer.focus();
        if (state.value() == WlPointer.ButtonState.PRESSED_VALUE) {
            reporter.serials.notePress(serial, pointer.holdsButton() ? pointer.grabSerial() : serial);
            if (sink != null) {
                if (!sinks.dismissMenus(reporter.wlSeat())) {
                    sink.button(reporter.wlSeat(), serial, time, code, true);
                }
            } else if (surface != null && !surface.isBlocked() && pointer.press(code, serial)) {
                reporter.ownTally().buttonsPressed.add(code);
                reporter.sharedTally().buttonsPressed.add(code);
                fireButton(InputSignal.BUTTON_PRESSED, surface, code, false);
            }
        } else if (state.value() == WlPointer.ButtonState.RELEASED_VALUE) {
            reporter.serials.noteInput(serial);
            drags.inputReleased();
            if (sink != null) {
                sink.button(reporter.wlSeat(), serial, time, code, false);
            } else if (surface != null) {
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
            reporter.fire(InputSignal.POINTER_FRAME, pointer.face());
        }
    }

    private void endUnframed() {
        if (wlPointer.version() < FRAMES_SINCE) {
            frame();
        }
    }

    private void stampScroll(int time) {
        timestamps.stamp(time);
        scroll.setTime(reporter.clock.nanos(), reporter.clock.resolution());
    }

    private void finishScroll() {
        ScrollFrame done = scroll;
        Surface surface = pointer.focus();
        if (done.isEmpty() || surface == null || surface.isBlocked()) {
            done.clear();
            return;
        }
        // A listener that dispatches may start the next frame.
        scroll = spareScroll == null ? new ScrollFrame(reporter) : spareScroll;
        spareScroll = null;
        long nanos = done.timeNanos();
        int resolution = done.timeResolutionNanos();
        begin(done, surface, false);
        done.setTime(nanos, resolution);
        reporter.ownTally().scroll(done.stepsX(), done.stepsY());
        reporter.sharedTally().scroll(done.stepsX(), done.stepsY());
        fire(InputSignal.SCROLLED, done);
        done.clear();
        spareScroll = done;
    }

    private void count(double dx, double dy, double rawDx, double rawDy) {
        reporter.ownTally().move(dx, dy, rawDx, rawDy);
        reporter.sharedTally().move(dx, dy, rawDx, rawDy);
    }

    /** One release for each press: after a cancelled drag, Mutter sends the real one that was already made up for. */
    private void release(Surface surface, int code, boolean synthetic) {
        if (pointer.release(code)) {
            reporter.ownTally().buttonsReleased.add(code);
            reporter.sharedTally().buttonsReleased.add(code);
            fireButton(InputSignal.BUTTON_RELEASED, surface, code, synthetic);
        }
    }

    private void fireButton(InputSignal signal, Surface surface, int code, boolean synthetic) {
        InputEvents.Button event = reporter.isNested() ? new InputEvents.Button(reporter) : button;
        begin(event, surface, synthetic);
        event.button = code;
        fire(signal, event);
    }

    private InputEvents.Position position(Surface surface, boolean synthetic) {
        InputEvents.Position event = reporter.isNested() ? new InputEvents.Position(reporter) : position;
        begin(event, surface, synthetic);
        return event;
    }

    private void begin(InputEvents.Position event, Surface surface, boolean synthetic) {
        event.begin(surface, serial, synthetic);
        event.x = pointer.x();
        event.y = pointer.y();
    }

    private void fire(InputSignal signal, PointerEvent event) {
        frameHasEvents = true;
        reporter.fire(signal, event);
    }
}
