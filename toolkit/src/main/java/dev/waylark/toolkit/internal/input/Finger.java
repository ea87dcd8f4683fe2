package dev.waylark.toolkit.internal.input;

import dev.waylark.toolkit.TouchEvent;
import org.jspecify.annotations.Nullable;

/** A touch point, which is also the event that reports it. */
final class Finger extends InputEvents.Base implements TouchEvent {
    int id;
    double x;
    double y;
    double major;
    double minor;
    double orientation;

    /** What the listeners have yet to hear. */
    @Nullable
    InputSignal unreported;

    Finger(Reporter reporter) {
        super(reporter);
    }

    void land(int newId, double atX, double atY) {
        id = newId;
        x = atX;
        y = atY;
        major = 0;
        minor = 0;
        orientation = 0;
        unreported = InputSignal.TOUCH_DOWN;
    }

    @Override
    public int id() {
        return id;
    }

    @Override
    public double x() {
        return x;
    }

    @Override
    public double y() {
        return y;
    }

    @Override
    public double major() {
        return major;
    }

    @Override
    public double minor() {
        return minor;
    }

    @Override
    public double orientation() {
        return orientation;
    }

    @Override
    String details() {
        return "finger " + id + " at " + x + ", " + y;
    }
}
