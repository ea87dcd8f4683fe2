package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.wayland.WlTouch;
import dev.waylark.toolkit.Seat;
import dev.waylark.toolkit.Touch;
import dev.waylark.toolkit.TouchPoint;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A seat's touch screen, plugged in or not, with the fingers that are down. */
public final class TouchDevice {
    private final Reporter reporter;
    private final InputGlobals globals;
    private final Sinks sinks;
    private final Touch face;
    private final Timestamps timestamps;
    private final List<Finger> down = new ArrayList<>();
    private final List<Finger> spare = new ArrayList<>();
    /** The fingers that are down on the surfaces of sinks. */
    private final List<Diverted> diverted = new ArrayList<>();

    private @Nullable WlTouch wlTouch;
    private boolean frameHasEvents;

    private record Diverted(int id, WlSurface surface) {}

    TouchDevice(Reporter reporter, InputGlobals globals, Sinks sinks, Seats.Naming naming) {
        this.reporter = reporter;
        this.globals = globals;
        this.sinks = sinks;
        timestamps = new Timestamps(reporter.clock);
        face = naming.touch(this);
    }

    public Touch face() {
        return face;
    }

    public Seat seat() {
        return reporter.seat();
    }

    public @Nullable WlTouch wlTouch() {
        return wlTouch;
    }

    public int count() {
        return down.size();
    }

    public TouchPoint point(int index) {
        return down.get(index);
    }

    /** Tells whether that was a change. */
    boolean setPresent(boolean present, DragWatch drags) {
        WlTouch old = wlTouch;
        if (present == (old != null)) {
            return false;
        }
        if (old == null) {
            wlTouch = reporter.wlSeat().getTouch();
            wlTouch.setListener(new Events(drags));
            ZwpInputTimestampsManagerV1 manager = globals.timestamps();
            if (manager != null) {
                timestamps.subscribe(manager.getTouchTimestamps(wlTouch));
            }
        } else {
            wlTouch = null;
            timestamps.unsubscribe();
            old.close();
            cancelAll();
        }
        return true;
    }

    /** The surface that the latest finger went down on, if any is down. */
    public @Nullable Surface newestTarget() {
        return down.isEmpty() ? null : down.getLast().target();
    }

    /** The serial with which that finger went down. */
    public int newestSerial() {
        return down.getLast().serial();
    }

    public void cancelAll() {
        while (!diverted.isEmpty()) {
            liftDiverted(diverted.getLast().id(), true);
        }
        while (!down.isEmpty()) {
            lift(down.getLast(), down.getLast().serial(), true);
        }
        endFrame();
    }

    void tick() {
        for (int i = down.size() - 1; i >= 0; i--) {
            if (i < down.size() && down.get(i).target().isClosed()) {
                lift(down.get(i), down.get(i).serial(), true);
                endFrame();
            }
        }
    }

    private @Nullable Finger find(int id) {
        for (int i = 0; i < down.size(); i++) {
            if (down.get(i).id == id) {
                return down.get(i);
            }
        }
        return null;
    }

    /** Downs and movements wait for their frame, which may yet bring the shape of the contact. */
    private void deliverChanges() {
        for (int i = 0; i < down.size(); i++) {
            Finger finger = down.get(i);
            InputSignal signal = finger.unreported;
            if (signal != null) {
                finger.unreported = null;
                frameHasEvents = true;
                reporter.fire(signal, finger);
            }
        }
    }

    private void lift(Finger finger, int serial, boolean synthetic) {
        deliverChanges();
        if (down.remove(finger)) {
            finger.begin(finger.target(), serial, synthetic);
            frameHasEvents = true;
            reporter.fire(InputSignal.TOUCH_UP, finger);
            spare.add(finger);
        }
    }

    private @Nullable InputSink sinkOf(int id) {
        for (int i = 0; i < diverted.size(); i++) {
            if (diverted.get(i).id() == id) {
                return sinks.sinkOf(diverted.get(i).surface());
            }
        }
        return null;
    }

    private void liftDiverted(int id, boolean cancelled) {
        InputSink sink = sinkOf(id);
        for (int i = diverted.size() - 1; i >= 0; i--) {
            if (diverted.get(i).id() == id) {
                diverted.remove(i);
            }
        }
        if (sink != null) {
            sink.touchUp(reporter.wlSeat(), id, cancelled);
        }
    }

    private void endFrame() {
        deliverChanges();
        if (frameHasEvents) {
            frameHasEvents = false;
            reporter.fire(InputSignal.TOUCH_FRAME, face);
        }
    }

    private final class Events implements WlTouch.Listener {
        private final DragWatch drags;

        Events(DragWatch drags) {
            this.drags = drags;
        }

        @Override
        public void down(int serial, int time, @Nullable WlSurface wlSurface, int id, double x, double y) {
            timestamps.stamp(time);
            reporter.serials.notePress(serial);
            Finger stale = find(id);
            if (stale != null) {
                lift(stale, serial, true);
            }
            liftDiverted(id, true);
            InputSink sink = sinks.sinkOf(wlSurface);
            Surface surface = sinks.surfaceOf(wlSurface);
            if (wlSurface != null && sink != null) {
                if (!sinks.dismissMenus(reporter.wlSeat())) {
                    diverted.add(new Diverted(id, wlSurface));
                    sink.touchDown(reporter.wlSeat(), serial, time, id, x, y);
                }
            } else if (surface != null && !surface.isBlocked()) {
                Finger finger = spare.isEmpty() ? new Finger(reporter) : spare.removeLast();
                finger.begin(surface, serial, false);
                finger.land(id, x, y);
                down.add(finger);
            }
        }

        @Override
        public void up(int serial, int time, int id) {
            timestamps.stamp(time);
            reporter.serials.noteInput(serial);
            drags.inputReleased();
            liftDiverted(id, false);
            Finger finger = find(id);
            if (finger != null) {
                lift(finger, serial, false);
                // Weston drops the focus with the last finger, and so sends that frame to nobody.
                if (down.isEmpty()) {
                    endFrame();
                }
            }
        }

        @Override
        public void motion(int time, int id, double x, double y) {
            timestamps.stamp(time);
            InputSink sink = sinkOf(id);
            if (sink != null) {
                sink.touchMoved(reporter.wlSeat(), id, x, y);
            }
            Finger finger = changed(id);
            if (finger != null) {
                finger.setTime(reporter.clock.nanos(), reporter.clock.resolution());
                finger.x = x;
                finger.y = y;
            }
        }

        @Override
        public void shape(int id, double major, double minor) {
            Finger finger = changed(id);
            if (finger != null) {
                finger.major = major;
                finger.minor = minor;
            }
        }

        @Override
        public void orientation(int id, double orientation) {
            Finger finger = changed(id);
            if (finger != null) {
                finger.orientation = orientation;
            }
        }

        @Override
        public void frame() {
            endFrame();
        }

        @Override
        public void cancel() {
            cancelAll();
        }

        private @Nullable Finger changed(int id) {
            Finger finger = find(id);
            if (finger != null && finger.unreported == null) {
                finger.unreported = InputSignal.TOUCH_MOVED;
            }
            return finger;
        }
    }
}
