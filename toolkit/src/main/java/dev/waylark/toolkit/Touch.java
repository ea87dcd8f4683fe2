package dev.waylark.toolkit;

import dev.waylark.protocol.inputtimestamps.v1.ZwpInputTimestampsManagerV1;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.protocol.wayland.WlTouch;
import dev.waylark.toolkit.internal.input.Timestamps;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A seat's touch screen, with the fingers that are down on this toolkit's surfaces. An {@link InputListener} hears of
 * them as they change. It is for the dispatching thread, and no query allocates.
 */
public final class Touch {
    private final Seat seat;
    private final Timestamps timestamps;
    private final List<Finger> down = new ArrayList<>();
    private final List<Finger> spare = new ArrayList<>();
    private @Nullable WlTouch wlTouch;
    private boolean frameHasEvents;

    Touch(Seat seat) {
        this.seat = seat;
        timestamps = new Timestamps(seat.clock);
    }

    /** {@return the seat that this belongs to} */
    public Seat seat() {
        return seat;
    }

    /** {@return whether the seat has a touch screen now} */
    public boolean isPresent() {
        return wlTouch != null;
    }

    /** {@return the protocol object, whose listener is the toolkit's, while there is a touch screen} */
    public Optional<WlTouch> wlTouch() {
        return Optional.ofNullable(wlTouch);
    }

    /** {@return how many fingers are down} */
    public int count() {
        return down.size();
    }

    /**
     * Gives a finger that is down.
     *
     * @param index from 0, which is the one that went down first
     * @return the finger, which follows its movement until it lifts
     * @throws IndexOutOfBoundsException unless the index is below {@link #count()}
     */
    public TouchPoint point(int index) {
        return down.get(index);
    }

    @Override
    public String toString() {
        return "Touch[" + seat.name() + (isPresent() ? ", " + count() + " down]" : ", absent]");
    }

    /** Tells whether that was a change. */
    boolean setPresent(boolean present) {
        WlTouch old = wlTouch;
        if (present == (old != null)) {
            return false;
        }
        if (old == null) {
            wlTouch = seat.wlSeat().getTouch();
            wlTouch.setListener(new Events());
            ZwpInputTimestampsManagerV1 manager = seat.input.globals.timestamps();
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

    /** The latest finger to go down, as an event with the serial of that. */
    @Nullable
    TouchEvent newest() {
        return down.isEmpty() ? null : down.getLast();
    }

    void cancelAll() {
        while (!down.isEmpty()) {
            lift(down.getLast(), down.getLast().serial(), true);
        }
        endFrame();
    }

    void tick() {
        for (int i = down.size() - 1; i >= 0; i--) {
            if (i < down.size() && down.get(i).surface().isClosed()) {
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
                seat.fire(signal, finger);
            }
        }
    }

    private void lift(Finger finger, int serial, boolean synthetic) {
        deliverChanges();
        if (down.remove(finger)) {
            finger.begin(finger.surface(), serial, synthetic);
            frameHasEvents = true;
            seat.fire(InputSignal.TOUCH_UP, finger);
            spare.add(finger);
        }
    }

    private void endFrame() {
        deliverChanges();
        if (frameHasEvents) {
            frameHasEvents = false;
            seat.fire(InputSignal.TOUCH_FRAME, this);
        }
    }

    private final class Events implements WlTouch.Listener {
        @Override
        public void down(int serial, int time, @Nullable WlSurface wlSurface, int id, double x, double y) {
            timestamps.stamp(time);
            seat.notePress(serial);
            Finger stale = find(id);
            if (stale != null) {
                lift(stale, serial, true);
            }
            AppSurface surface = seat.toolkit().surfaceOf(wlSurface);
            if (surface != null) {
                Finger finger = spare.isEmpty() ? new Finger(seat) : spare.removeLast();
                finger.begin(surface, serial, false);
                finger.land(id, x, y);
                down.add(finger);
            }
        }

        @Override
        public void up(int serial, int time, int id) {
            timestamps.stamp(time);
            seat.noteInput(serial);
            seat.dataDevice.inputReleased();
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
            Finger finger = changed(id);
            if (finger != null) {
                finger.setTime(seat.clock.nanos(), seat.clock.resolution());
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
