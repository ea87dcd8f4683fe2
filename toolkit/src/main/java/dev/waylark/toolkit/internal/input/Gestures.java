package dev.waylark.toolkit.internal.input;

import dev.waylark.WaylandProxy;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGestureHoldV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGesturePinchV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGestureSwipeV1;
import dev.waylark.protocol.pointergestures.v1.ZwpPointerGesturesV1;
import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.protocol.wayland.WlSurface;
import dev.waylark.toolkit.GestureEvent;
import dev.waylark.toolkit.internal.surface.Surface;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One pointer's swipes, pinches and holds. Only one is under way at a time, and this object is also its event. */
final class Gestures extends InputEvents.Base implements GestureEvent {
    private static final int HOLD_SINCE = 3;

    private final Sinks sinks;
    private final List<WaylandProxy> objects = new ArrayList<>();
    private final Kind swipe = new Kind("swipe");
    private final Kind pinch = new Kind("pinch");
    private final Kind hold = new Kind("hold");
    private Kind kind = swipe;
    private boolean underWay;
    private int fingers;
    private double deltaX;
    private double deltaY;
    private double scale;
    private double rotation;
    private boolean cancelled;

    Gestures(Reporter reporter, Sinks sinks, ZwpPointerGesturesV1 manager, WlPointer pointer) {
        super(reporter);
        this.sinks = sinks;
        ZwpPointerGestureSwipeV1 swipes = manager.getSwipeGesture(pointer);
        swipes.setListener(swipe);
        objects.add(swipes);
        ZwpPointerGesturePinchV1 pinches = manager.getPinchGesture(pointer);
        pinches.setListener(pinch);
        objects.add(pinches);
        if (manager.version() >= HOLD_SINCE) {
            ZwpPointerGestureHoldV1 holds = manager.getHoldGesture(pointer);
            holds.setListener(hold);
            objects.add(holds);
        }
    }

    /** Ends the gesture under way, whose real end will not come. */
    void cancel() {
        if (underWay) {
            finish(serial(), true, true);
        }
    }

    void close() {
        for (WaylandProxy object : objects) {
            object.close();
        }
    }

    @Override
    public boolean isSwipe() {
        return kind.equals(swipe);
    }

    @Override
    public boolean isPinch() {
        return kind.equals(pinch);
    }

    @Override
    public boolean isHold() {
        return kind.equals(hold);
    }

    @Override
    public int fingers() {
        return fingers;
    }

    @Override
    public double deltaX() {
        return deltaX;
    }

    @Override
    public double deltaY() {
        return deltaY;
    }

    @Override
    public double scale() {
        return scale;
    }

    @Override
    public double rotation() {
        return rotation;
    }

    @Override
    public boolean isCancelled() {
        return cancelled;
    }

    @Override
    String details() {
        return kind.name + " with " + fingers + " fingers, by " + deltaX + ", " + deltaY
                + (isPinch() ? ", scale " + scale + ", rotation " + rotation : "")
                + (cancelled ? ", cancelled" : "");
    }

    private void finish(int endSerial, boolean wasCancelled, boolean synthetic) {
        underWay = false;
        cancelled = wasCancelled;
        begin(target(), endSerial, synthetic);
        step(InputSignal.GESTURE_ENDED, 0, 0, scale, 0);
    }

    private void step(InputSignal signal, double dx, double dy, double newScale, double turn) {
        deltaX = dx;
        deltaY = dy;
        scale = newScale;
        rotation = turn;
        reporter.fire(signal, this);
    }

    private final class Kind
            implements ZwpPointerGestureSwipeV1.Listener,
                    ZwpPointerGesturePinchV1.Listener,
                    ZwpPointerGestureHoldV1.Listener {
        private final String name;

        Kind(String name) {
            this.name = name;
        }

        @Override
        public void begin(int beginSerial, int time, @Nullable WlSurface wlSurface, int fingerCount) {
            reporter.clock.setMillis(time);
            cancel();
            Surface surface = sinks.surfaceOf(wlSurface);
            if (surface != null && !surface.isBlocked()) {
                kind = this;
                underWay = true;
                fingers = fingerCount;
                cancelled = false;
                Gestures.this.begin(surface, beginSerial, false);
                step(InputSignal.GESTURE_BEGAN, 0, 0, 1, 0);
            }
        }

        @Override
        public void update(int time, double dx, double dy) {
            update(time, dx, dy, 1, 0);
        }

        @Override
        public void update(int time, double dx, double dy, double newScale, double turn) {
            reporter.clock.setMillis(time);
            if (underWay && kind.equals(this)) {
                Gestures.this.begin(target(), serial(), false);
                step(InputSignal.GESTURE_UPDATED, dx, dy, newScale, turn);
            }
        }

        @Override
        public void end(int endSerial, int time, int wasCancelled) {
            reporter.clock.setMillis(time);
            if (underWay && kind.equals(this)) {
                finish(endSerial, wasCancelled != 0, false);
            }
        }
    }
}
