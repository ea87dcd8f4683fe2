package dev.waylark.toolkit.internal.input;

import dev.waylark.protocol.wayland.WlPointer;
import dev.waylark.toolkit.ScrollEvent;
import org.jspecify.annotations.Nullable;

/** Gathers the axis events of one pointer frame, and is then the event that reports them. */
final class ScrollFrame extends InputEvents.Position implements ScrollEvent {
    private static final double UNITS_PER_STEP = 10;

    /** What one direction has gathered. */
    static final class Axis {
        double distance;
        int value120;
        boolean stopped;
        boolean inverted;

        private double steps() {
            return value120 != 0 ? value120 / 120.0 : distance / UNITS_PER_STEP;
        }

        private boolean isEmpty() {
            return distance == 0 && value120 == 0 && !stopped;
        }

        private void clear() {
            distance = 0;
            value120 = 0;
            stopped = false;
            inverted = false;
        }
    }

    private final Axis horizontal = new Axis();
    private final Axis vertical = new Axis();
    private final Axis unknown = new Axis();

    WlPointer.@Nullable AxisSource source;

    ScrollFrame(Reporter reporter) {
        super(reporter);
    }

    Axis axis(WlPointer.Axis axis) {
        if (axis.value() == WlPointer.Axis.VERTICAL_SCROLL_VALUE) {
            return vertical;
        }
        if (axis.value() == WlPointer.Axis.HORIZONTAL_SCROLL_VALUE) {
            return horizontal;
        }
        return unknown;
    }

    /** Mutter sends frames with only a source and a direction. */
    boolean isEmpty() {
        return horizontal.isEmpty() && vertical.isEmpty();
    }

    void clear() {
        horizontal.clear();
        vertical.clear();
        source = null;
    }

    @Override
    public double deltaX() {
        return horizontal.distance;
    }

    @Override
    public double deltaY() {
        return vertical.distance;
    }

    @Override
    public double stepsX() {
        return horizontal.steps();
    }

    @Override
    public double stepsY() {
        return vertical.steps();
    }

    @Override
    public WlPointer.@Nullable AxisSource source() {
        return source;
    }

    @Override
    public boolean isStoppedX() {
        return horizontal.stopped;
    }

    @Override
    public boolean isStoppedY() {
        return vertical.stopped;
    }

    @Override
    public boolean isInvertedX() {
        return horizontal.inverted;
    }

    @Override
    public boolean isInvertedY() {
        return vertical.inverted;
    }

    @Override
    String details() {
        return "by " + deltaX() + ", " + deltaY() + " (steps " + stepsX() + ", " + stepsY() + ")"
                + (isStoppedX() || isStoppedY() ? ", stopped" : "");
    }
}
